using System.Globalization;
using Trame.Conformance.Formats;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Text;

namespace Trame.Conformance.Values;

/// <summary>
/// The values of scenarios: none, decimal, bool, text (a character for each byte), duration, moment, list, message and cell of the rights.
/// An enum's member is its name, and a message is its bytes wherever text is needed.
/// </summary>
internal static class ScriptValues
{
    public static object? FromField(object? value) =>
        value switch
        {
            EnumMember member => member.Name,
            ByteString bytes => bytes.ToText(),
            double real => Math.Abs(real) < 1e28 ? (decimal)real : null,
            DateOnly or TimeOnly => FieldText.Format(value),
            IReadOnlyList<object?> list => list.Select(FromField).ToArray(),
            _ => value,
        };

    public static object? ToField(FieldDescriptor field, object? value) =>
        value is null ? null
        : field.Presence == Presence.Repeated ? List(value).Select(element => ToElement(field, element)).ToArray()
        : ToElement(field, value);

    public static string Text(object? value) =>
        value switch
        {
            string text => text,
            MessageValue message => new ByteString(message.Encode()).ToText(),
            RightCell cell => $"{cell.Right.Name}.{cell.Role}.{cell.Operation.Word()}",
            _ => FieldText.Format(value),
        };

    /// <summary>A value as a failure shows it.</summary>
    public static string Show(object? value) =>
        value switch
        {
            string text => Keywords.Quote(text),
            IReadOnlyList<object?> list => $"[{string.Join(", ", list.Select(Show))}]",
            RightCell => Text(value),
            _ => FieldText.Format(value),
        };

    public static bool AreEqual(object? left, object? right) =>
        (left, right) switch
        {
            (null, _) or (_, null) => left is null && right is null,
            (decimal a, decimal b) => a == b,
            (IReadOnlyList<object?> a, IReadOnlyList<object?> b) => a.Count == b.Count
                && a.Zip(b).All(pair => AreEqual(pair.First, pair.Second)),
            (DateTime a, string b) => a == Moment(b),
            _ => Text(left) == Text(right),
        };

    public static decimal Number(object? value) => value as decimal? ?? throw Wrong("a number", value);

    public static int Integer(object? value) =>
        Number(value) is var number && number % 1 == 0 && Math.Abs(number) < int.MaxValue
            ? (int)number
            : throw Wrong("a whole number", value);

    public static bool Flag(object? value) => value as bool? ?? throw Wrong("true or false", value);

    public static TimeSpan Duration(object? value) =>
        value is TimeSpan duration && duration >= TimeSpan.Zero && duration <= TimeSpan.FromDays(1)
            ? duration
            : throw Wrong("a duration of at most a day", value);

    public static IReadOnlyList<object?> List(object? value) => value as IReadOnlyList<object?> ?? throw Wrong("a list", value);

    public static DateTime? Moment(string text) =>
        DateTime.TryParseExact(
            text.Replace('T', ' '),
            "yyyy-MM-dd HH:mm:ss.FFFFFFF",
            CultureInfo.InvariantCulture,
            default,
            out DateTime moment
        )
            ? moment
            : null;

    public static object? Member(object? target, string name) =>
        target switch
        {
            MessageValue message when message.Type.IndexOf(name) >= 0 => FromField(message[name]),
            MessageValue message => throw CaseEndedException.Broken(NoField(message.Type, name)),
            _ => throw Wrong($"something with a field '{name}'", target),
        };

    public static CaseEndedException Wrong(string expected, object? found) =>
        CaseEndedException.Broken(Reasons.WrongType.With(expected, Show(found)));

    private static Fault NoField(TypeDescriptor type, string name)
    {
        string nearMatch = Spelling.Suggest(name, type.Fields.Select(field => field.Name));
        return nearMatch.Length == 0 ? Reasons.NoSuchField.With(type.Name, name) : Reasons.MisspeltField.With(type.Name, name, nearMatch);
    }

    private static object? ToElement(FieldDescriptor field, object? value) =>
        (field.Kind, value) switch
        {
            (FieldKind.Number, _) => Number(value),
            (FieldKind.Real, _) => (double)Number(value),
            (FieldKind.Flag, _) => Flag(value),
            (FieldKind.Text, _) => Text(value),
            (FieldKind.Bytes, _) => ByteString.FromText(Text(value)),
            (FieldKind.DateTime, DateTime) => value,
            (FieldKind.Date, DateTime moment) => DateOnly.FromDateTime(moment),
            (FieldKind.Time, DateTime moment) => TimeOnly.FromDateTime(moment),
            (FieldKind.Message, MessageValue message) when message.Type == field.Message => message,

            // A member named like a control character reaches a scenario as that byte.
            (FieldKind.Enum, string and [< ' ']) => FieldText.Parse(field, Typed(value).Trim('<', '>')),
            _ => FieldText.Parse(field, Typed(value)),
        };

    /// <summary>A value as a user would type it for a setting or a field.</summary>
    public static string Typed(object? value) => ByteString.FromText(Text(value)).ToString();
}
