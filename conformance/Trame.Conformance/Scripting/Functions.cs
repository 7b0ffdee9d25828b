using System.Globalization;
using System.Text.RegularExpressions;
using Trame.Codecs;
using Trame.Commands;
using Trame.Conformance.Steps;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using static Trame.Conformance.Values.ScriptValues;

namespace Trame.Conformance.Scripting;

/// <summary>The built-in functions of scenarios. The generator has checked their names and how many arguments they get.</summary>
internal sealed class Functions(IDialogue dialogue, ScriptContext context)
{
    private static readonly TimeSpan RegexLimit = TimeSpan.FromSeconds(5);

    public object? Call(string name, object?[] arguments) =>
        (name, arguments) switch
        {
            ("rights", _) => context.Cells.ToArray<object?>(),
            ("roles", _) => context.Descriptor.Roles.ToArray<object?>(),
            ("timeout", _) => context.Timeout,
            ("software_parity", _) => context.HasSoftwareParity,
            ("elapsed", _) => dialogue.Elapsed(),
            ("allowed", [var effect]) => EffectOf(effect) <= context.Allow,
            ("available", [MessageValue request]) => context.Descriptor.Commands.Any(command =>
                command.Request == request.Type && command.IsAvailable(dialogue.Settings)
            ),
            ("!", [var flag]) => !Flag(flag),
            ("negate", [var number]) => -Number(number),
            ("has", [var value]) => value is not null,
            ("abs", [TimeSpan duration]) => duration.Duration(),
            ("abs", [var number]) => Math.Abs(Number(number)),
            ("floor", [var number]) => decimal.Floor(Number(number)),
            ("pow10", [var exponent]) => Decimals.Pow10(Integer(exponent)),
            ("size", [var value]) => (decimal)(value is IReadOnlyList<object?> list ? list.Count : ScriptValues.Text(value).Length),
            ("byte", [var code]) => Integer(code) is >= 0 and <= 0xFF and var known
                ? ((char)known).ToString()
                : throw Wrong("0 to 255", code),
            ("digits", [var number, var width]) => Number(number)
                .ToString("0", CultureInfo.InvariantCulture)
                .PadLeft(Math.Clamp(Integer(width), 0, 64), '0'),
            ("format", [DateTime moment, var pattern]) => moment.ToString(ScriptValues.Text(pattern), CultureInfo.InvariantCulture),
            ("contains", [IReadOnlyList<object?> list, var element]) => list.Any(candidate => AreEqual(candidate, element)),
            ("join", [var list, var separator]) => string.Join(ScriptValues.Text(separator), List(list).Select(ScriptValues.Text)),
            ("slice", [IReadOnlyList<object?> list, var from, var to]) => list.Take(Between(list.Count, from, to)).ToArray(),
            ("decode", [MessageValue template, var bytes]) => Decode(template.Type, bytes),
            ("corrupt", [MessageValue frame, var mask]) => Corrupt(frame, Integer(mask)),
            ("available" or "format" or "decode" or "corrupt", [var first, ..]) => throw Wrong(
                name == "format" ? "a moment" : "a message",
                first
            ),
            _ => OnText(name, ScriptValues.Text(arguments[0]), arguments),
        };

    public static Effect EffectOf(object? word) =>
        ScriptValues.Text(word) switch
        {
            "read" => Effect.Read,
            "write" => Effect.Write,
            "destructive" => Effect.Destructive,
            _ => throw Wrong("read, write or destructive", word),
        };

    private static object? OnText(string name, string text, object?[] arguments)
    {
        string Argument(int index) => ScriptValues.Text(arguments[index]);

        return name switch
        {
            "text" => text,
            "number" => Decimals.FromText(text.Trim()),
            "moment" => Moment(text),
            "code" => text[Between(text.Length, arguments[1], null)] is [var character, ..] ? (decimal)character : null,
            "slice" => text[Between(text.Length, arguments[1], arguments[2])],
            "contains" => text.Contains(Argument(1), StringComparison.Ordinal),
            "starts_with" => text.StartsWith(Argument(1), StringComparison.Ordinal),
            "split" => text.Split(Argument(1), StringSplitOptions.RemoveEmptyEntries).ToArray<object?>(),
            "replace" => text.Replace(Argument(1), Argument(2), StringComparison.Ordinal),
            "repeat" => (long)Integer(arguments[1]) * text.Length <= Operators.LongestList
                ? string.Concat(Enumerable.Repeat(text, Math.Max(Integer(arguments[1]), 0)))
                : throw Operators.TooLong(),
            "matches" => Regex.IsMatch(text, Argument(1), RegexOptions.CultureInvariant, RegexLimit),
            "capture" => Regex.Match(text, Argument(1), RegexOptions.CultureInvariant, RegexLimit) is { Success: true } match
                ? match.Groups[^1].Value
                : null,
            _ => throw CaseEndedException.Broken(Reasons.NoSuchFunction.With(name)),
        };
    }

    /// <summary>A negative place counts from the end, and none is the end.</summary>
    private static Range Between(int length, object? from, object? to)
    {
        int Place(object? place) =>
            place is null ? length : Math.Clamp(Integer(place) < 0 ? length + Integer(place) : Integer(place), 0, length);
        return Place(from)..Math.Max(Place(from), Place(to));
    }

    private static MessageValue? Decode(TypeDescriptor type, object? bytes)
    {
        type.TryDecodeWhole(ByteString.FromText(ScriptValues.Text(bytes)).Span, out MessageValue? value);
        return value;
    }

    /// <summary>The mask's low byte goes on the checksum's last byte, and so on backwards.</summary>
    private static string Corrupt(MessageValue frame, int mask)
    {
        byte[] bytes = frame.Encode();
        Range place = ChecksumFinder.Locate(frame.Type, bytes) ?? throw CaseEndedException.Broken(Reasons.NoChecksum.With(frame.Type.Name));
        for (int at = place.End.Value - 1; at >= place.Start.Value; at--, mask >>= 8)
        {
            bytes[at] ^= (byte)mask;
        }

        return new ByteString(bytes).ToText();
    }
}
