using Trame.Text;

namespace Trame.Conformance.Translation;

/// <summary>Brings a gettext file into line with the texts that there are. No translation and no comment is lost.</summary>
/// <param name="file">The file as it is.</param>
/// <param name="wanted">What it should translate.</param>
/// <param name="mayAlsoHave">Whether other English is in use too, as the kit's is, which a spec's file may override.</param>
internal sealed class PoUpdate(PoFile file, IReadOnlyList<SourceText> wanted, Func<string, bool> mayAlsoHave)
{
    private readonly HashSet<string> _wanted = [.. wanted.Select(text => text.English)];
    private readonly ILookup<string, PoEntry> _entries = file.Entries.Where(entry => !entry.IsForeign).ToLookup(entry => entry.English);

    /// <summary>The texts that have no translation, or only a guess.</summary>
    public IEnumerable<SourceText> Missing => wanted.Where(text => !_entries[text.English].Any(entry => entry.IsUsable));

    /// <summary>The entries whose English is no longer said.</summary>
    public IEnumerable<PoEntry> Stale =>
        file.Entries.Where(entry => entry is { IsHeader: false, IsObsolete: false, IsForeign: false } && !IsInUse(entry.English));

    /// <summary>A file with a header and no entry.</summary>
    public static PoFile Start(string name, string language)
    {
        string header = $"""
            msgid ""
            msgstr ""
            "Language: {language}\n"
            "MIME-Version: 1.0\n"
            "Content-Type: text/plain; charset=UTF-8\n"
            "Content-Transfer-Encoding: 8bit\n"

            """;
        return new PoFile(name, header);
    }

    /// <summary>The new text, for UTF-8. Stale entries are put aside, those that are wanted again come back, and new ones go last.</summary>
    public string Write()
    {
        string[] lines = [.. file.Lines];
        foreach (PoEntry stale in Stale)
        {
            Rewrite(lines, stale, line => $"{PoReader.ObsoleteMark} {line}");
        }

        IEnumerable<SourceText> absent = wanted.Where(text => _entries[text.English].All(entry => entry.IsObsolete));
        var added = new List<string>();
        foreach (SourceText text in absent)
        {
            if (_entries[text.English].LastOrDefault() is { } old)
            {
                Rewrite(lines, old, line => line.TrimStart().TrimStart([.. PoReader.ObsoleteMark]).TrimStart());
                continue;
            }

            added.AddRange(["", $"#. {VisibleText.Of(text.Hint)}".TrimEnd(), $"msgid {Quote(text.English)}", "msgstr \"\""]);
        }

        string kept = PoFile.Charset().Replace(string.Join(file.LineEnd, lines).TrimEnd(), "UTF-8", count: 1);
        return string.Join(file.LineEnd, [kept, .. added, ""]);
    }

    private static void Rewrite(string[] lines, PoEntry entry, Func<string, string> change)
    {
        foreach (ref string line in lines.AsSpan(entry.Lines))
        {
            line = change(line);
        }
    }

    private static string Quote(string text) => $"\"{string.Concat(text.Select(Escaped))}\"";

    private static string Escaped(char character) =>
        character switch
        {
            '\\' or '"' => $"\\{character}",
            '\n' => "\\n",
            < ' ' => "\\" + Convert.ToString(character, toBase: 8).PadLeft(3, '0'),
            _ => character.ToString(),
        };

    private bool IsInUse(string english) => _wanted.Contains(english) || mayAlsoHave(english);
}
