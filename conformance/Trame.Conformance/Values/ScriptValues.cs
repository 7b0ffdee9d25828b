using System.Globalization;
using Trame.Conformance.Formats;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Text;

namespace Trame.Conformance.Values;

/// <summary>
/// The values of scenarios: null for none, decimal, bool, string (a character for each byte), the date and time types, lists,
/// <see cref="EnumMember"/>, <see cref="MessageValue"/> and <see cref="RightCell"/>. A value of the wrong kind ends the case.
/// </summary>
internal static class ScriptValues
{
    /// <summary>Any value serves as text: a member is its name, and a message its bytes.</summary>
    public static string Text(object? value) =>
        value switch
        {
            string text => text,
            EnumMember member => member.Name,
            MessageValue message => new ByteString(message.Encode()).ToText(),
            RightCell cell => $"{cell.Right.Name}.{cell.Role}.{cell.Operation.Word()}",
            _ => FieldText.Format(value),
        };

    /// <summary>What goes on the line. None is refused, or the device would be sent that word.</summary>
    public static ByteString Bytes(object? value) =>
        value is not null && !Text(value).AsSpan().ContainsAnyExceptInRange('\0', '\u00FF')
            ? ByteString.FromText(Text(value))
            : throw Wrong(Phrases.Bytes, value);

    /// <summary>A value as a user would type it for a setting or a field.</summary>
    public static string Typed(object? value) => Bytes(Text(value)).ToString();

    /// <summary>A value as a failure shows it.</summary>
    public static string Show(object? value) =>
        value switch
        {
            string or EnumMember or DateOnly or TimeOnly => Keywords.Quote(Text(value)),
            IReadOnlyList<object?> list => $"[{string.Join(", ", list.Select(Show))}]",
            RightCell => Text(value),
            _ => FieldText.Format(value),
        };

    public static bool AreEqual(object? left, object? right) =>
        (left, right) switch
        {
            (null, _) or (_, null) => left is null && right is null,
            (decimal a, decimal b) => a == b,
            (IReadOnlyList<object?> a, IReadOnlyList<object?> b) => a.Count == b.Count && a.Zip(b, AreEqual).All(isEqual => isEqual),
            (DateTime moment, string text) => moment == ParseMoment(text),
            (EnumMember member, string text) => member.Name == AsMemberName(text),
            (string, DateTime or EnumMember) => AreEqual(right, left),
            _ => Text(left) == Text(right),
        };

    /// <summary>
    /// The member that a text names. Where nothing says that a member is due, as in <c>let bad = NAK;</c>, a name like a control
    /// character's is that byte, and it must still find its member later.
    /// </summary>
    public static string AsMemberName(string text) =>
        text switch
        {
            " " => "SP",
            [< ' ' or '\u007F'] => Notation.Format(ByteString.FromText(text).Span).Trim('<', '>'),
            _ => text,
        };

    public static decimal Number(object? value) => value as decimal? ?? throw Wrong(Phrases.Number, value);

    public static decimal Whole(object? value) =>
        decimal.IsInteger(Number(value)) ? Number(value) : throw Wrong(Phrases.WholeNumber, value);

    public static decimal? WholeOrNone(object? value) => value is null ? null : Whole(value);

    public static int Integer(object? value) =>
        Math.Abs(Whole(value)) < int.MaxValue ? (int)Whole(value) : throw Wrong(Phrases.WholeNumber, value);

    public static int Integer(object? value, int min, int max)
    {
        decimal whole = Whole(value);
        return whole >= min && whole <= max ? (int)whole : throw Wrong(Phrases.NumberBetween.With(min, max), value);
    }

    public static bool Flag(object? value) => value as bool? ?? throw Wrong(Phrases.Flag, value);

    public static TimeSpan Duration(object? value) =>
        value is TimeSpan duration && duration >= TimeSpan.Zero && duration <= TimeSpan.FromDays(1)
            ? duration
            : throw Wrong(Phrases.Duration, value);

    public static DateTime Moment(object? value) => value as DateTime? ?? throw Wrong(Phrases.Moment, value);

    public static IReadOnlyList<object?> List(object? value) => value as IReadOnlyList<object?> ?? throw Wrong(Phrases.List, value);

    public static MessageValue Message(object? value) => value as MessageValue ?? throw Wrong(Phrases.Message, value);

    public static DateTime? ParseMoment(string text)
    {
        const string Pattern = "yyyy-MM-dd HH:mm:ss.FFFFFFF";
        string spaced = text.Replace('T', ' ');
        return DateTime.TryParseExact(spaced, Pattern, CultureInfo.InvariantCulture, default, out DateTime moment) ? moment : null;
    }

    public static CaseEndedException Wrong(Phrase needed, object? found) =>
        CaseEndedException.Broken(Reasons.WrongType.With(needed, Show(found)));
}
