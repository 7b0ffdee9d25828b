using System.Text.RegularExpressions;
using Trame.Language.Model;

namespace Trame.Language.Binding.Layouts;

/// <summary>The patterns that dates and times are written with, such as <c>ddMMyy</c>.</summary>
internal static class DatePatterns
{
    /// <summary>The letters that stand for digits which are always there. 'F' stands for one that may be missing.</summary>
    public const string DigitLetters = "yMdHmsf";

    private const int Longest = 64;

    // A part of a date, or one fixed character.
    private static readonly Regex Part = new(@"\G(yyyy|yy|MM|dd|HH|mm|ss|f{1,7}|\.F{1,7}\z|[^yMdHmsfF])");

    // These would be read as fixed letters, which is never what a manual means by them.
    private static readonly Regex Miscased = new("YY|DD|hh|SS");

    public static bool Fits(DateKind kind, string pattern)
    {
        if (pattern.Length > Longest || Miscased.IsMatch(pattern))
        {
            return false;
        }

        List<string> parts = [.. Part.Matches(pattern).Cast<Match>().Select(match => match.Value)];
        List<char> letters = [.. parts.Select(LetterOf).Where(letter => DigitLetters.Contains(letter))];
        (string required, string optional) = kind switch
        {
            DateKind.Date => ("yMd", ""),
            DateKind.Time => ("Hm", "sf"),
            _ => ("yMdHm", "sf"),
        };

        bool isAllParts = string.Concat(parts) == pattern;
        bool hasEachOnce = letters.Distinct().Count() == letters.Count;
        bool hasRightParts = required.All(letters.Contains) && letters.All((required + optional).Contains);
        bool hasLoneFraction = letters.Contains('f') && !letters.Contains('s');
        return isAllParts && hasEachOnce && hasRightParts && !hasLoneFraction;
    }

    public static string Describe(DateKind kind) =>
        kind switch
        {
            DateKind.Date => "a pattern with dd, MM and yy or yyyy, once each",
            DateKind.Time => "a pattern with HH and mm, and perhaps ss and a fraction, once each",
            _ => "a pattern with dd, MM, yy or yyyy, HH and mm, and perhaps ss and a fraction, once each",
        };

    /// <summary>Both ways to write a fraction count as one part.</summary>
    private static char LetterOf(string part) => part.Last() == 'F' ? 'f' : part[0];
}
