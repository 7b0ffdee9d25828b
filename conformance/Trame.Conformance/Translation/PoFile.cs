using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Trame.Text;

namespace Trame.Conformance.Translation;

/// <summary>A gettext file: translations, each known by its English.</summary>
internal sealed partial class PoFile
{
    private const long LargestFile = 16 * 1024 * 1024;

    /// <exception cref="FormatException">The text has a mistake.</exception>
    public PoFile(string name, string text)
    {
        Lines = text.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\r', '\n');
        LineEnd = text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        Entries = new PoReader(name, Lines).Read();
    }

    public IReadOnlyList<string> Lines { get; }

    public string LineEnd { get; }

    public IReadOnlyList<PoEntry> Entries { get; }

    /// <summary>Whether its header has the plural rule of French, by which zero is singular.</summary>
    public bool IsZeroSingular => Entries.Any(entry => entry.IsHeader && PluralFromTwo().IsMatch(entry.Translation));

    /// <exception cref="IOException">It cannot be read.</exception>
    /// <exception cref="FormatException">It has a mistake.</exception>
    public static PoFile Load(string path)
    {
        string text = TextFile.Read(path, LargestFile);

        // Editors change the encoding and leave the header, so the header counts only where the bytes are no Unicode.
        Encoding? declared = CodePagesEncodingProvider.Instance.GetEncoding(Charset().Match(text).Value);
        byte[] bytes = declared is null ? [] : File.ReadAllBytes(path);
        bool isLegacy = !Utf8.IsValid(bytes) && !bytes.Contains((byte)0);
        return new PoFile(path, declared is not null && isLegacy ? declared.GetString(bytes) : text);
    }

    /// <summary>The files of a language that an assembly embeds, with their names.</summary>
    public static IEnumerable<(string Name, PoFile File)> EmbeddedIn(Assembly assembly, string language)
    {
        IEnumerable<string> names = assembly.GetManifestResourceNames().Order(StringComparer.Ordinal);
        foreach (string name in names.Where(name => name.EndsWith(NameOf("", language), StringComparison.Ordinal)))
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name) ?? Stream.Null);
            yield return (name, new PoFile(name, reader.ReadToEnd()));
        }
    }

    public static string NameOf(string spec, string language) => $"{spec}.{language}.po";

    /// <summary>Finds the name of the encoding in a header.</summary>
    [GeneratedRegex(@"(?<=""Content-Type: *text/plain; *charset=)[\w-]+", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    public static partial Regex Charset();

    [GeneratedRegex(@"plural *= *\(? *n *> *1")]
    private static partial Regex PluralFromTwo();
}
