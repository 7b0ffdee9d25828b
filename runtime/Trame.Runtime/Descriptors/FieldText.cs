using System.Globalization;
using System.Text;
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
    /// <exception cref="FormatException">
    /// The text is not such a value. The message says what was expected, and never quotes the text.
    /// </exception>
    public static object Parse(FieldDescriptor field, string text) =>
        field switch
        {
            { Enum: { } type } => ParseMember(type, text.Trim()),
            { Message: { } type } => ParseMessage(type, text),
            { Kind: FieldKind.Number } => ParseNumber(text.Trim()),
            { Kind: FieldKind.Real } => ParseReal(text),
            { Kind: FieldKind.Flag } => ParseFlag(text),
            { Kind: FieldKind.Bytes } => ParseBytes(text),
            { Kind: FieldKind.Date } => ParseDate(text),
            { Kind: FieldKind.Time } => ParseTime(text),
            { Kind: FieldKind.DateTime } => ParseDateTime(text.Replace(' ', 'T')),
            { Kind: FieldKind.Duration } => ParseDuration(text),
            { Encoding: not "" } => Notation.ParseText(text),
            _ => new ByteString(Notation.Parse(text)).ToText(),
        };

    /// <summary>Reads a duration such as <c>500ms</c>, <c>1.5s</c>, <c>2min</c> or <c>1h</c>, of at most a day.</summary>
    /// <exception cref="FormatException">The text is anything else.</exception>
    public static TimeSpan ParseDuration(string text) => Durations.Parse(text);

    /// <summary>Writes a field's value, or the mask when the field is secret. Only encoded text keeps characters outside ASCII.</summary>
    public static string Format(FieldDescriptor field, object? value) =>
        value switch
        {
            null or IReadOnlyList<object?> { Count: 0 } => Format(value),
            _ when field.IsSecret => Mask,
            string text when field.Encoding != "" => $"\"{VisibleText.Of(text)}\"",
            IReadOnlyList<object?> list => $"[{string.Join(", ", list.Select(element => Format(field, element)))}]",
            _ => Format(value),
        };

    /// <summary>Writes any value of a field. The result is printable ASCII.</summary>
    public static string Format(object? value) =>
        value switch
        {
            null => "none",
            bool flag => flag ? "true" : "false",
            string text => FormatText(text),
            ByteString bytes => Convert.ToHexString(bytes.Span),
            DateOnly date => date.ToString(DateFormat, Invariant),
            TimeOnly time => time.ToString(TimeFormat, Invariant),
            DateTime moment => moment.ToString(DateTimeFormat, Invariant),
            TimeSpan duration => Durations.Format(duration),
            MessageValue message => FormatFields(message),
            IReadOnlyList<object?> list => FormatList(list),
            _ => string.Create(Invariant, $"{value}"),
        };

    private static string FormatText(string text)
    {
        bool isBytes = !text.AsSpan().ContainsAnyExceptInRange('\0', '\u00FF');
        return isBytes ? $"\"{Notation.Format(Encoding.Latin1.GetBytes(text))}\"" : Notation.QuoteText(text);
    }

    private static string FormatList(IReadOnlyList<object?> list)
    {
        string elements = string.Join(", ", list.Select(Format));
        return $"[{elements}]";
    }

    private static string FormatFields(MessageValue message)
    {
        var given = new List<string>();
        foreach ((FieldDescriptor field, object? value) in message.Type.Fields.Zip(message.Values))
        {
            if (value is not null)
            {
                given.Add($"{field.Name}: {Format(field, value)}");
            }
        }

        string fields = string.Join(", ", given);
        return given.Count == 0 ? "{}" : $"{{ {fields} }}";
    }

    private static decimal ParseNumber(string text)
    {
        bool hasHexPrefix = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        if (hasHexPrefix && ulong.TryParse(text.AsSpan(2), NumberStyles.AllowHexSpecifier, Invariant, out ulong hex))
        {
            return hex;
        }

        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        return decimal.TryParse(text, Plain, Invariant, out decimal number) ? number : throw Expected("a number such as 42, -19.4 or 0x2A");
    }

    private static double ParseReal(string text) =>
        double.TryParse(text, NumberStyles.Float, Invariant, out double real) ? real : throw Expected("a number such as 19.4");

    private static bool ParseFlag(string text) => bool.TryParse(text, out bool flag) ? flag : throw Expected("true or false");

    private static DateOnly ParseDate(string text) =>
        DateOnly.TryParseExact(text, DateFormat, Invariant, DateTimeStyles.None, out DateOnly date)
            ? date
            : throw Expected("a date such as 1996-03-18");

    private static TimeOnly ParseTime(string text) =>
        TimeOnly.TryParseExact(text, TimeFormat, Invariant, DateTimeStyles.None, out TimeOnly time)
            ? time
            : throw Expected("a time such as 17:22:14");

    private static DateTime ParseDateTime(string text) =>
        DateTime.TryParseExact(text, DateTimeFormat, Invariant, DateTimeStyles.None, out DateTime moment)
            ? moment
            : throw Expected("a date and time such as 1996-03-18T17:22:14");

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

        // The exact name goes first, since two members may differ only in case or underscores.
        EnumMember? exact = type.Members.FirstOrDefault(member => member.Name == text);
        EnumMember? loose = type.Members.FirstOrDefault(member =>
            Plain(member.Name).Equals(Plain(text), StringComparison.OrdinalIgnoreCase)
        );
        if ((exact ?? loose) is { } named)
        {
            return named;
        }

        if (type.IsOpen && int.TryParse(text, NumberStyles.None, Invariant, out int code))
        {
            return type.Of(code);
        }

        string names = string.Join(", ", type.Members);
        throw Expected($"one of {names}");
    }

    private static MessageValue ParseMessage(TypeDescriptor type, string text)
    {
        DecodeResult result = type.TryDecodeWhole(Notation.Parse(text), out MessageValue? value);
        if (value is not null)
        {
            return value;
        }

        // What was found may be a part of a password that stands in the wrong place.
        string found = type.HoldsSecret ? "" : $", found {result.Found}";
        throw Expected(FormattableString.Invariant($"{result.Expected} for {result.Field} at character {result.Offset + 1}{found}"));
    }

    private static FormatException Expected(string what) => new($"expected {what}");
}
