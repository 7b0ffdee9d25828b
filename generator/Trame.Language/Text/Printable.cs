using System.Globalization;

namespace Trame.Language.Text;

/// <summary>Makes a spec's text and bytes fit to show.</summary>
internal static class Printable
{
    public static string Of(string text) =>
        text.Any(IsHidden) ? string.Concat(text.Select(c => IsHidden(c) ? $"<U+{(int)c:X4}>" : c.ToString())) : text;

    /// <summary>Bytes as a spec would write them: <c>STX "P" 0xFF</c>.</summary>
    public static string Bytes(string bytes)
    {
        var parts = new List<string>();
        for (int i = 0; i < bytes.Length; )
        {
            int run = 0;
            while (i + run < bytes.Length && bytes[i + run] is >= ' ' and <= '~')
            {
                run++;
            }

            parts.Add(run > 0 ? $"\"{bytes.Substring(i, run)}\"" : ControlNames.NameOf(bytes[i]) ?? $"0x{(int)bytes[i]:X2}");
            i += Math.Max(run, 1);
        }

        return parts.Count == 0 ? "nothing" : string.Join(" ", parts);
    }

    public static string Number(decimal value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>"2 digits", or "1 to 4 digits".</summary>
    public static string Amount(int min, int max, string unit) => $"{(min == max ? "" : $"{min} to ")}{max} {unit}{(max == 1 ? "" : "s")}";

    public static string OneOf(IEnumerable<string> choices)
    {
        const int Shown = 12;
        List<string> all = [.. choices.Take(Shown + 1)];
        return all.Count switch
        {
            <= 1 => string.Concat(all),
            > Shown => $"{string.Join(", ", all.Take(Shown))} or another",
            _ => $"{string.Join(", ", all.Take(all.Count - 1))} or {all[all.Count - 1]}",
        };
    }

    private static bool IsHidden(char character) =>
        character is < ' ' or > '~'
        && char.GetUnicodeCategory(character)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.Surrogate
                or UnicodeCategory.OtherNotAssigned;
}
