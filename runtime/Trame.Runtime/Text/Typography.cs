namespace Trame.Text;

/// <summary>What word processors and PDF readers put in place of spaces, quotes and hyphens.</summary>
internal static class Typography
{
    public static char Plain(char character) =>
        character switch
        {
            < '\u00A0' => character,
            '\u00A0' or (>= '\u2000' and <= '\u200A') or '\u202F' or '\u3000' => ' ',
            '\u2018' or '\u2019' or '\u201A' or '\u2032' => '\'',
            '\u201C' or '\u201D' or '\u201E' or '\u2033' => '"',
            '\u2010' or '\u2011' or '\u2013' or '\u2212' => '-',
            _ => character,
        };
}
