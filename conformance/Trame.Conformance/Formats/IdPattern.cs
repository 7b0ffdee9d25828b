using System.Text.RegularExpressions;

namespace Trame.Conformance.Formats;

/// <summary>Matches the id of a case against a user's pattern, in which <c>*</c> is any text.</summary>
internal static class IdPattern
{
    // A pattern of many stars must not hang the run.
    private const RegexOptions Options = RegexOptions.CultureInvariant | RegexOptions.NonBacktracking;

    public static bool MatchesPart(string id, string pattern) => Regex.IsMatch(id, ToRegex(pattern), Options);

    public static bool MatchesWhole(string id, string pattern) => Regex.IsMatch(id, $"^{ToRegex(pattern)}$", Options);

    private static string ToRegex(string pattern) => Regex.Escape(pattern).Replace(@"\*", ".*", StringComparison.Ordinal);
}
