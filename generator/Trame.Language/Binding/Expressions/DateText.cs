using System.Globalization;
using Trame.Language.Model;
using Trame.Language.Operations;

namespace Trame.Language.Binding.Expressions;

/// <summary>Dates and times as a spec writes them, between quotes.</summary>
internal static class DateText
{
    public static Constant? Parse(DateKind kind, string text)
    {
        string format = kind switch
        {
            DateKind.Date => "yyyy-MM-dd",
            DateKind.Time => "HH:mm:ss.FFFFFFF",
            _ => "yyyy-MM-dd HH:mm:ss.FFFFFFF",
        };
        string spaced = text.Replace('T', ' ');
        if (!DateTime.TryParseExact(spaced, format, CultureInfo.InvariantCulture, DateTimeStyles.NoCurrentDateDefault, out DateTime value))
        {
            return null;
        }

        return kind switch
        {
            DateKind.Date => new DateConstant(value),
            DateKind.Time => new TimeConstant(value.TimeOfDay),
            _ => new DateTimeConstant(value),
        };
    }

    public static string SampleOf(DateKind kind) =>
        kind switch
        {
            DateKind.Date => "1996-03-18",
            DateKind.Time => "17:22:14",
            _ => "1996-03-18 17:22:14",
        };

    /// <summary>The kinds of date that a type can be.</summary>
    public static IEnumerable<DateKind> KindsOf(ExpressionType type)
    {
        if (type.CanBe(ValueKinds.Moment))
        {
            yield return DateKind.DateTime;
        }

        if (type.CanBe(ValueKinds.Date))
        {
            yield return DateKind.Date;
        }

        if (type.CanBe(ValueKinds.Time))
        {
            yield return DateKind.Time;
        }
    }
}
