using System.Reflection;
using System.Text.RegularExpressions;
using Trame.Conformance.Results;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Text;

namespace Trame.Conformance.Translation;

/// <summary>Makes text of what a run says, in one language. What has no translation stays in English. It masks nothing.</summary>
internal sealed partial class Translator
{
    public static readonly Translator English = new("en", files: []);

    private readonly Dictionary<string, string> _translations = [];
    private readonly Grammar _grammar;

    /// <param name="language">Its tag.</param>
    /// <param name="files">Where two translate the same English, the later one holds.</param>
    private Translator(string language, IReadOnlyList<PoFile> files)
    {
        Language = language;
        foreach (PoEntry entry in files.SelectMany(file => file.Entries).Where(entry => entry.IsUsable))
        {
            _translations[entry.English] = entry.Translation;
        }

        _grammar = new Grammar(Translate, files.Any(file => file.IsZeroSingular));
    }

    /// <summary>Its tag, as in <c>fr</c> or <c>pt-BR</c>.</summary>
    public string Language { get; }

    private static Assembly Kit => typeof(Translator).Assembly;

    /// <summary>The kit's own words, then those that the protocols embed, then those of some files.</summary>
    /// <exception cref="FormatException">The tag is none, nothing is in that language, or a file has a mistake.</exception>
    /// <exception cref="IOException">A file cannot be read.</exception>
    public static Translator For(string language, IEnumerable<Protocol> protocols, IEnumerable<string> paths)
    {
        IReadOnlyList<string> tags = TagsOf(language);
        List<PoFile> files = [.. tags.SelectMany(tag => Embedded(tag, [.. protocols])), .. paths.Select(PoFile.Load)];
        if (files.Count == 0 && tags[0] != English.Language)
        {
            throw new FormatException($"Nothing is translated into '{language}'. Give en or fr, or start a file with 'trame translate'.");
        }

        return new Translator(tags[^1], files);
    }

    /// <summary>The tags that serve a language, the widest first: <c>fr_ca</c> gives <c>fr</c> and <c>fr-CA</c>.</summary>
    /// <exception cref="FormatException">It is no tag.</exception>
    public static IReadOnlyList<string> TagsOf(string language)
    {
        Match tag = Tag().Match(language.Trim());
        if (!tag.Success)
        {
            throw new FormatException($"'{language}' is no language. Give its code, as in en, fr or pt-BR.");
        }

        string wide = tag.Groups["language"].Value.ToLowerInvariant();
        string region = tag.Groups["region"].Value.ToUpperInvariant();
        return region.Length == 0 ? [wide] : [wide, $"{wide}-{region}"];
    }

    /// <summary>Whether the kit's own words come in a language.</summary>
    public static bool IsBuiltIn(string language) =>
        TagsOf(language)[0] == English.Language || PoFile.EmbeddedIn(Kit, TagsOf(language)[0]).Any();

    public string Of(Phrase words) => VisibleText.Of(Sentences.Of(Opened(words), _grammar));

    /// <summary>A note, a change or a diagnosis.</summary>
    public string Of(Fault remark) => Of(remark.Found);

    public string Of(Verdict verdict) => Of(Labels.Of(verdict));

    public string Of(Standing standing) => Of(Labels.Of(standing));

    /// <summary>Where a step stands and, for those who read its English, the step itself.</summary>
    public string Of(SpecLine line) => TagsOf(Language)[0] == English.Language ? $"{line}: {line.Text}" : $"{line}";

    /// <summary>A text of a spec that has no holes: its title, a clause's, or why a rule is untested.</summary>
    public string OfSpec(string english) => VisibleText.Of(Translate(english));

    public string TitleOf(ConformanceCase @case) => Of(@case.Heading);

    /// <summary>The title of a clause, or empty.</summary>
    public string TitleOf(SuiteResults suite, string clause) => OfSpec(suite.Descriptor.ClauseTitles.GetValueOrDefault(clause, ""));

    /// <summary>Why a case did not pass. Empty when it did.</summary>
    public string ReasonOf(CaseResult result) => result.Fault is { } fault ? Of(Wording.SentenceOf(result.Verdict, fault)) : "";

    [GeneratedRegex("^(?<language>[A-Za-z]{2,3})([-_](?<region>[A-Za-z0-9]{2,8}))?$")]
    private static partial Regex Tag();

    /// <summary>One protocol may travel over another, so the files of its neighbours count too, before its own.</summary>
    private static IEnumerable<PoFile> Embedded(string tag, List<Protocol> protocols)
    {
        HashSet<string> own = [.. protocols.Select(protocol => PoFile.NameOf(protocol.Descriptor.Name, tag))];
        IEnumerable<Assembly> assemblies = protocols.Select(protocol => protocol.GetType().Assembly).Prepend(Kit).Distinct();
        IEnumerable<(string Name, PoFile File)> files = assemblies.SelectMany(assembly => PoFile.EmbeddedIn(assembly, tag));
        return files.OrderBy(each => own.Contains(each.Name)).Select(each => each.File);
    }

    private static Phrase Opened(Phrase words) => words.MapArguments(argument => argument is Prose prose ? Opened(prose.Words) : argument);

    private string Translate(string english) => _translations.GetValueOrDefault(english, english);
}
