using System.Globalization;

namespace Trame.Language.Text;

/// <summary>Makes a spec's text and bytes fit to show.</summary>
internal static class Printable
{
    /// <summary>The text, with each character that would not show, or that a terminal would obey, as its code.</summary>
    public static string Of(string text) => text.Any(IsHidden) ? string.Concat(text.Select(Reveal)) : text;

    /// <summary>Bytes as a spec would write them: <c>STX "P" 0xFF</c>.</summary>
    public static string Bytes(string bytes)
    {
        var parts = new List<string>();
        int at = 0;
        while (at < bytes.Length)
        {
            int start = at;
            while (at < bytes.Length && IsPrintableAscii(bytes[at]))
            {
                at++;
            }

            if (at > start)
            {
                string run = bytes.Substring(start, at - start);
                parts.Add($"\"{run}\"");
            }
            else
            {
                parts.Add(ControlNames.NameOf(bytes[at]) ?? $"0x{(int)bytes[at]:X2}");
                at++;
            }
        }

        return parts.Count == 0 ? "nothing" : string.Join(" ", parts);
    }

    public static string Number(decimal value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>"2 digits", or "1 to 4 digits".</summary>
    public static string Amount(int min, int max, string unit)
    {
        string units = max == 1 ? unit : unit + "s";
        return min == max ? $"{max} {units}" : $"{min} to {max} {units}";
    }

    /// <summary>"a, b or c". A long list is cut short.</summary>
    public static string OneOf(IEnumerable<string> choices)
    {
        const int MostShown = 12;
        List<string> listed = [.. choices.Take(MostShown + 1)];
        if (listed.Count <= 1)
        {
            return string.Concat(listed);
        }

        string allButLast = string.Join(", ", listed.Take(listed.Count - 1));
        string last = listed.Count > MostShown ? "another" : listed[listed.Count - 1];
        return $"{allButLast} or {last}";
    }

    public static bool IsPrintableAscii(char character) => character is >= ' ' and <= '~';

    private static string Reveal(char character) => IsHidden(character) ? $"<U+{(int)character:X4}>" : character.ToString();

    private static bool IsHidden(char character) =>
        !IsPrintableAscii(character)
        && char.GetUnicodeCategory(character)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.Surrogate
                or UnicodeCategory.OtherNotAssigned;
}
