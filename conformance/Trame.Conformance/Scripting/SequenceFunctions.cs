using System.Globalization;
using System.Text.RegularExpressions;
using Trame.Codecs;
using Trame.Conformance.Values;

namespace Trame.Conformance.Scripting;

/// <summary>The functions on texts and lists.</summary>
internal static class SequenceFunctions
{
    private const int WidestDigits = 64;

    private static readonly TimeSpan RegexLimit = TimeSpan.FromSeconds(5);

    public static decimal Size(object? value) => value is IReadOnlyList<object?> list ? list.Count : ScriptValues.Text(value).Length;

    public static bool Contains(object? whole, object? part)
    {
        if (whole is IReadOnlyList<object?> list)
        {
            return list.Any(element => ScriptValues.AreEqual(element, part));
        }

        return part is not null && Formulas.Contains(ScriptValues.Text(whole), ScriptValues.Text(part));
    }

    public static object? Slice(object? whole, decimal? from, decimal? to) =>
        whole is IReadOnlyList<object?> list
            ? list.Take(Formulas.Between(list.Count, from, to)).ToArray()
            : Formulas.Slice(ScriptValues.Text(whole), from, to);

    public static object?[] Split(string text, string separator) => [.. text.Split(separator, StringSplitOptions.RemoveEmptyEntries)];

    public static string Join(IEnumerable<object?> elements, string separator)
    {
        string joined = string.Join(separator, elements.Select(ScriptValues.Text));
        Operators.RequireRoomFor(joined.Length);
        return joined;
    }

    public static string Repeat(string text, int times)
    {
        Operators.RequireRoomFor((long)times * text.Length);
        return string.Concat(Enumerable.Repeat(text, Math.Max(times, 0)));
    }

    public static string Digits(decimal number, int width) =>
        number.ToString("0", CultureInfo.InvariantCulture).PadLeft(Math.Clamp(width, 0, WidestDigits), '0');

    public static bool Matches(string text, string regex) => Regex.IsMatch(text, regex, RegexOptions.CultureInvariant, RegexLimit);

    public static string? Capture(string text, string regex)
    {
        Match match = Regex.Match(text, regex, RegexOptions.CultureInvariant, RegexLimit);
        return match.Success ? match.Groups[^1].Value : null;
    }
}
