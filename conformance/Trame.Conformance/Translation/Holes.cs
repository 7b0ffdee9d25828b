using System.Text.RegularExpressions;
using Trame.Faults;

namespace Trame.Conformance.Translation;

/// <summary>A translation that loses a hole loses a fact of a verdict, so it must have those of its English, in any order.</summary>
internal static class Holes
{
    /// <summary>What is wrong with the holes of a translation, or null.</summary>
    public static string? Difference(string english, string translation)
    {
        MatchCollection wanted = Sentences.Hole().Matches(english);
        MatchCollection given = Sentences.Hole().Matches(translation);
        if (wanted.FirstOrDefault(hole => !IsPlural(hole) && !Has(given, hole)) is { } lost)
        {
            return $"the msgstr lacks {lost.Value}, which the msgid has";
        }

        // Languages differ in which words agree with a number.
        Match? extra = given.FirstOrDefault(hole => IsPlural(hole) ? !HasIndex(wanted, hole) : !Has(wanted, hole));
        return extra is null ? null : $"the msgstr has {extra.Value}, which the msgid lacks";
    }

    private static bool IsPlural(Match hole) => hole.Value.Split('|').Length == 2;

    private static bool Has(MatchCollection holes, Match hole) => holes.Any(other => other.Value == hole.Value);

    private static bool HasIndex(MatchCollection holes, Match hole) =>
        holes.Any(other => other.Groups["index"].Value == hole.Groups["index"].Value);
}
