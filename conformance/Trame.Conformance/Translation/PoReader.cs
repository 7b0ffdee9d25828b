using System.Text.RegularExpressions;

namespace Trame.Conformance.Translation;

/// <summary>Reads the entries of a gettext file.</summary>
internal sealed partial class PoReader(string name, IReadOnlyList<string> lines)
{
    public const string ObsoleteMark = "#~";

    private int _next;

    /// <exception cref="FormatException">The file has a mistake. The message gives its name and the line.</exception>
    public List<PoEntry> Read()
    {
        var entries = new List<PoEntry>();
        var lineOfEnglish = new Dictionary<string, int>();
        while (ReadEntry() is { } entry)
        {
            int line = entry.Lines.Start.Value;
            if (entry is { IsObsolete: false, IsForeign: false } && !lineOfEnglish.TryAdd(entry.English, line))
            {
                throw Mistake(line, FormattableString.Invariant($"this msgid is already on line {lineOfEnglish[entry.English] + 1}"));
            }

            if (entry.IsUsable && Holes.Difference(entry.English, entry.Translation) is { } difference)
            {
                throw Mistake(line, difference);
            }

            entries.Add(entry);
        }

        return entries;
    }

    [GeneratedRegex(@"^(?<keyword>msgctxt|msgid_plural|msgid|msgstr(\[[0-9]+\])?)(?![\w\[])\s*(?<rest>.*)$")]
    private static partial Regex Statement();

    [GeneratedRegex(@"^""(?<text>(?>[^""\\]+|\\.)*)""$")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\\(x(?<hex>[0-9A-Fa-f]{1,2})|(?<octal>[0-7]{1,3})|.)")]
    private static partial Regex Escape();

    private static bool IsObsolete(string line) => line.TrimStart().StartsWith(ObsoleteMark, StringComparison.Ordinal);

    private PoEntry? ReadEntry()
    {
        bool isFuzzy = false;
        for (; _next < lines.Count && Content() is "" or ['#' or '|', ..]; _next++)
        {
            isFuzzy |= Content().StartsWith("#,", StringComparison.Ordinal) && Content().Contains("fuzzy", StringComparison.Ordinal);
        }

        if (_next == lines.Count)
        {
            return null;
        }

        int start = _next;
        bool hasContext = Take("msgctxt") is not null;
        string english = Take("msgid") ?? throw Mistake(_next, "expected msgid \"…\", or a comment that starts with #");
        bool hasPlural = Take("msgid_plural") is not null;
        string translation = Take("msgstr") ?? throw Mistake(start, "this msgid has no msgstr \"…\" after it");
        while (hasPlural && Take("msgstr") is { } form)
        {
            translation = form;
        }

        return new PoEntry(english, translation, start.._next)
        {
            IsFuzzy = isFuzzy,
            IsObsolete = IsObsolete(lines[start]),
            IsForeign = hasContext || hasPlural,
        };
    }

    /// <summary>The text after a keyword, with the lines that continue it. Null if something else comes next.</summary>
    private string? Take(string keyword)
    {
        while (_next < lines.Count && Content().Length == 0)
        {
            _next++;
        }

        Match statement = Statement().Match(Content());
        if (statement.Groups["keyword"].Value.Split('[')[0] != keyword)
        {
            return null;
        }

        List<string> pieces = [Unquote(statement.Groups["rest"].Value)];
        for (_next++; Content().StartsWith('"'); _next++)
        {
            pieces.Add(Unquote(Content()));
        }

        return string.Concat(pieces);
    }

    /// <summary>The next line, without the mark of an obsolete entry. Empty at the end.</summary>
    private string Content()
    {
        string line = _next < lines.Count ? lines[_next].Trim() : "";
        return IsObsolete(line) ? line[ObsoleteMark.Length..].TrimStart() : line;
    }

    private string Unquote(string quoted) =>
        Quoted().Match(quoted) is { Success: true } match
            ? Escape().Replace(match.Groups["text"].Value, Unescape)
            : throw Mistake(_next, "expected a text between straight quotes, in which a quote is written \\\"");

    private string Unescape(Match escape)
    {
        const string Letters = "\\\"'ntrabfv";
        const string Meanings = "\\\"'\n\t\r\a\b\f\v";
        if (escape.Groups["hex"] is { Success: true } hex)
        {
            return ((char)Convert.ToInt32(hex.Value, fromBase: 16)).ToString();
        }

        if (escape.Groups["octal"] is { Success: true } octal)
        {
            return ((char)Convert.ToInt32(octal.Value, fromBase: 8)).ToString();
        }

        int known = Letters.IndexOf(escape.Value[1], StringComparison.Ordinal);
        return known >= 0 ? Meanings[known].ToString() : throw Mistake(_next, $"{escape.Value} is no escape; a backslash is written \\\\");
    }

    private FormatException Mistake(int index, string what) =>
        new(FormattableString.Invariant($"{name}({Math.Min(index + 1, lines.Count)}): {what}."));
}
