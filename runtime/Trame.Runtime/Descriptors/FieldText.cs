using System.Globalization;
using Trame.Text;

namespace Trame.Descriptors;

/// <summary>Field values as people type and read them, the same in every culture.</summary>
public static class FieldText
{
    /// <summary>What is shown in place of a secret.</summary>
    public const string Mask = "***";

    private const string DateFormat = "yyyy-MM-dd";
    private const string TimeFormat = "HH:mm:ss.FFFFFFF";
    private const string DateTimeFormat = $"{DateFormat}'T'{TimeFormat}";
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>Reads one value of a field. A message is typed as its bytes, in <see cref="Notation"/>.</summary>
    /// <exception cref="FormatException">The text is not such a value. The message says what was expected, and never quotes the text.</exception>
    public static object Parse(FieldDescriptor field, string text) =>
        field switch
        {
            { Enum: { } type } => ParseMember(type, text.Trim()),
            { Message: { } type } => ParseMessage(type, text),
            { Kind: FieldKind.Number } => ParseNumber(text.Trim()),
            { Kind: FieldKind.Real } => double.TryParse(text, NumberStyles.Float, Invariant, out double real)
                ? real
                : throw Expected("a number such as 19.4"),
            { Kind: FieldKind.Flag } => bool.TryParse(text, out bool flag) ? flag : throw Expected("true or false"),
            { Kind: FieldKind.Bytes } => ParseBytes(text),
            { Kind: FieldKind.Date } => DateOnly.TryParseExact(text, DateFormat, Invariant, default, out DateOnly date)
                ? date
                : throw Expected("a date such as 1996-03-18"),
            { Kind: FieldKind.Time } => TimeOnly.TryParseExact(text, TimeFormat, Invariant, default, out TimeOnly time)
                ? time
                : throw Expected("a time such as 17:22:14"),
            { Kind: FieldKind.DateTime } => DateTime.TryParseExact(
                text.Replace(' ', 'T'),
                DateTimeFormat,
                Invariant,
                default,
                out DateTime moment
            )
                ? moment
                : throw Expected("a date and time such as 1996-03-18T17:22:14"),
            { Kind: FieldKind.Duration } => ParseDuration(text),
            _ => new ByteString(Notation.Parse(text)).ToText(),
        };

    /// <summary>Reads a duration such as <c>500ms</c>, <c>1.5s</c>, <c>2min</c> or <c>1h</c>, of at most a day.</summary>
    /// <exception cref="FormatException">The text is anything else.</exception>
    public static TimeSpan ParseDuration(string text) => Durations.Parse(text);

    /// <summary>Writes a field's value, or the mask when the field is secret.</summary>
    public static string Format(FieldDescriptor field, object? value) =>
        field.IsSecret && value is not (null or IReadOnlyList<object?> { Count: 0 }) ? Mask : Format(value);

    /// <summary>Writes any value of a field. The result is printable ASCII.</summary>
    public static string Format(object? value) =>
        value switch
        {
            null => "none",
            bool flag => flag ? "true" : "false",
            string text => $"\"{Notation.Format(System.Text.Encoding.Latin1.GetBytes(text))}\"",
            ByteString bytes => Convert.ToHexString(bytes.Span),
            DateOnly date => date.ToString(DateFormat, Invariant),
            TimeOnly time => time.ToString(TimeFormat, Invariant),
            DateTime moment => moment.ToString(DateTimeFormat, Invariant),
            TimeSpan duration => Durations.Format(duration),
            MessageValue message => FormatFields(message),
            IReadOnlyList<object?> list => $"[{string.Join(", ", list.Select(Format))}]",
            _ => string.Create(Invariant, $"{value}"),
        };

    private static string FormatFields(MessageValue message)
    {
        string fields = string.Join(
            ", ",
            message
                .Type.Fields.Zip(message.Values)
                .Where(pair => pair.Second is not null)
                .Select(pair => $"{pair.First.Name}: {Format(pair.First, pair.Second)}")
        );
        return fields.Length == 0 ? "{}" : $"{{ {fields} }}";
    }

    private static decimal ParseNumber(string text) =>
        text.StartsWith("0x", StringComparison.OrdinalIgnoreCase)
        && ulong.TryParse(text.AsSpan(2), NumberStyles.AllowHexSpecifier, Invariant, out ulong hex)
            ? hex
        : decimal.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, Invariant, out decimal number) ? number
        : throw Expected("a number such as 42, -19.4 or 0x2A");

    private static ByteString ParseBytes(string text)
    {
        string digits = text.Replace(" ", "", StringComparison.Ordinal);
        return digits.Length % 2 == 0 && digits.All(char.IsAsciiHexDigit)
            ? Convert.FromHexString(digits)
            : throw Expected("bytes in hex, such as 01A0FF");
    }

    private static EnumMember ParseMember(EnumDescriptor type, string text)
    {
        static string Plain(string name) => name.Replace("_", "", StringComparison.Ordinal).Replace("-", "", StringComparison.Ordinal);

        return type.Members.FirstOrDefault(member => member.Name == text)
            ?? type.Members.FirstOrDefault(member => Plain(member.Name).Equals(Plain(text), StringComparison.OrdinalIgnoreCase))
            ?? (type.IsOpen && int.TryParse(text, NumberStyles.None, Invariant, out int code) ? type.Of(code) : null)
            ?? throw Expected($"one of {string.Join(", ", type.Members)}");
    }

    private static MessageValue ParseMessage(TypeDescriptor type, string text)
    {
        DecodeResult result = type.TryDecodeWhole(Notation.Parse(text), out MessageValue? value);

        // What was found may be a part of a password that stands in the wrong place.
        return value
            ?? throw Expected(
                FormattableString.Invariant(
                    $"{result.Expected} for {result.Field} at character {result.Offset + 1}{(type.HoldsSecret ? "" : $", found {result.Found}")}"
                )
            );
    }

    private static FormatException Expected(string what) => new($"expected {what}");
}
