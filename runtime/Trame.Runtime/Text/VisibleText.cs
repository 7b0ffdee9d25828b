using System.Globalization;

namespace Trame.Text;

/// <summary>Makes any text safe for a terminal and for XML: what is not a visible character is named.</summary>
internal static class VisibleText
{
    public static string Of(string text) => text.Any(IsHidden) ? string.Concat(text.Select(Spelled)) : text;

    private static string Spelled(char character) => IsHidden(character) ? Notation.FormatCharacter(character) : character.ToString();

    private static bool IsHidden(char character) =>
        char.GetUnicodeCategory(character)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.Surrogate
                or UnicodeCategory.OtherNotAssigned;
}
