namespace Trame.Specs.Nfp99302;

/// <summary>Takes off the separator that may follow the start of any message (clauses 6 and 8).</summary>
internal static class AnswerText
{
    private static readonly char[] Separators = [' ', ','];

    public static bool IsSeparator(char character) => Separators.Contains(character);

    public static string Of(string whole) => whole.TrimStart(Separators);

    /// <summary>
    /// A block may also start with a separator because the text was cut there. It is taken for framing only when every block
    /// starts with the same one.
    /// </summary>
    public static string Of(IReadOnlyList<string> blocks)
    {
        List<string> filled = [.. blocks.Where(block => block.Length > 0)];
        bool isFramed = filled is [[var first, ..], ..] && IsSeparator(first) && filled.TrueForAll(block => block[0] == first);
        return Of(string.Concat(isFramed ? filled.Select(block => block[1..]) : filled));
    }
}
