using System.Text.RegularExpressions;
using Trame.Commands;
using Trame.Text;

namespace Trame.Conformance;

/// <summary>The words and patterns that reports, recordings and the tool share.</summary>
internal static class Wording
{
    public static string Word<T>(this T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    /// <summary>The value of <c>--allow</c> that lets an effect run.</summary>
    public static string AllowWord(this Effect effect) =>
        effect switch
        {
            Effect.Read => "reads",
            Effect.Write => "writes",
            _ => "all",
        };

    /// <summary>What something above a read could do, after "it" or "which".</summary>
    public static string Risk(this Effect effect) =>
        effect == Effect.Write ? "could change the device" : "could wipe, lock or cut off the device, or do what cannot be undone";

    /// <summary>Text in which each character is a byte, between quotes and with control characters named.</summary>
    public static string Quote(string bytes) => $"\"{Notation.Format(System.Text.Encoding.Latin1.GetBytes(bytes))}\"";

    /// <summary>Whether a case's id holds a pattern, in which <c>*</c> is any text. With <paramref name="isWhole"/> the pattern must be all of it.</summary>
    public static bool Matches(string id, string pattern, bool isWhole)
    {
        string body = Regex.Escape(pattern).Replace(@"\*", ".*", StringComparison.Ordinal);
        return Regex.IsMatch(id, isWhole ? $"^{body}$" : body, RegexOptions.CultureInvariant | RegexOptions.NonBacktracking);
    }

    /// <summary>Orders clauses as a table of contents does: 3.4.9 before 3.4.10.</summary>
    public static string ClauseKey(string clause) =>
        clause.Length == 0 ? "~" : string.Join(".", clause.Split('.').Select(part => part.PadLeft(4, '0')));
}
