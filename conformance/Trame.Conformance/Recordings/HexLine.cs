using System.Text.RegularExpressions;

namespace Trame.Conformance.Recordings;

/// <summary>Reads a line of a recording whose bytes are in hex.</summary>
internal static partial class HexLine
{
    /// <summary>The same bytes and placeholders, in the notation of the standards.</summary>
    /// <exception cref="FormatException">It holds anything else.</exception>
    public static string ToNotation(string text) => Part().Replace(text, Named);

    private static string Named(Match part)
    {
        if (part.Groups["other"].Success)
        {
            throw new FormatException(
                $"character {part.Groups["other"].Index + 1} of the bytes is not part of a pair of hex digits, such as 0A"
            );
        }
        return part.Groups["pair"].Success ? $"<0x{part.Groups["pair"].Value}>" : part.Groups["placeholder"].Value;
    }

    [GeneratedRegex(@"\s+|(?<pair>[0-9A-Fa-f]{2})|(?<placeholder>\{[^{}]*\})|(?<other>.)")]
    private static partial Regex Part();
}
