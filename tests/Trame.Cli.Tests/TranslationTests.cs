using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Trame.Cli.Tests;

public sealed class TranslationTests : ToolTest
{
    private const string Lamp = """
        syntax = "trame1";
        package lamp;
        clause "1" = "Light";
        command Ask("?" CR) returns (done = "OK" CR) [clause = "1", effect = read];
        /// It shines.
        scenario shines [clause = "1", effect = read] { ask Ask; expect done; fail "{2} watts of light"; }
        """;

    /// <summary>Common English words that French does not have.</summary>
    private const string EnglishWord =
        @"\b(the|and|of|is|it|its|not|no|was|with|for|that|to|in|expected|found|cases|clause|fail|failed|pass|skipped|none|refused)\b";

    [Theory]
    [InlineData("", "trame")]
    [InlineData("generique", "generique")]
    [InlineData("comidx", "comidx")]
    [InlineData("nfp99302", "nfp99302")]
    [InlineData("lcr", "lcr")]
    public async Task No_French_is_missing_or_stale(string spec, string name)
    {
        string path = Path.Combine(AppContext.BaseDirectory, "translations", $"{name}.fr.po");

        (await RunAsync($"translate {spec} --lang fr --output '{path}' --check")).Exits(0);

        IEnumerable<string> french = File.ReadLines(path).Where(line => line.StartsWith("msgstr", StringComparison.Ordinal));
        Assert.All(french, line => Assert.DoesNotMatch(@"\p{Ll} [:;]|« | »", line));
    }

    [Theory]
    [InlineData("nfp99302", "SendsXorForTheBcc", "le OU exclusif")]
    [InlineData("comidx", "SendsAHexadecimalBcc", "chiffres hexadécimaux")]
    [InlineData("lcr", "LacksTheOption", "multi-utilisateurs")]
    public async Task A_failing_run_has_no_English_left(string spec, string fault, string told)
    {
        await using var device = new ServedDevice($"{spec}/{fault}");

        ToolResult run = (await RunAsync($"conform {spec} {device} --timeout 1s --lang fr --verbose --report report.html")).Exits(1);

        Assert.All([run.Output, Read("report.html")], text => Assert.Matches($"(?s)[Cc]onstat.*{told}.*Non conforme", text));
        AssertFrench(run.Output);
        AssertFrench(Read("report.html"));
    }

    [Fact]
    public async Task No_case_of_a_passing_run_has_English_left()
    {
        ToolResult run = (await RunAsync("conform --lang fr --report report.html")).Exits(0);

        Assert.EndsWith("Tous les cas ont réussi.\n", run.Output, StringComparison.Ordinal);
        AssertFrench(Read("report.html"));
    }

    [Fact]
    public async Task A_file_beside_a_spec_is_started_found_and_checked()
    {
        Write("lamp.trame", Lamp);

        ToolResult started = (await RunAsync("translate lamp.trame --lang fr")).Exits(0);
        string filled = Read("lamp.fr.po")
            .Replace(
                "\"{0} watts of light\"\nmsgstr \"\"",
                "\"{0} watts of light\"\nmsgstr \"un éclat de {0} watts\"",
                StringComparison.Ordinal
            )
            .Replace("\"Light\"\nmsgstr \"\"", "\"Light\"\nmsgstr \"Lumière\"", StringComparison.Ordinal);
        Write("lamp.fr.po", filled + "msgid \"rerun\"\nmsgstr \"à refaire\"\nmsgid \"Dark\"\nmsgstr \"Noir\"", Encoding.Unicode);
        ToolResult run = (await RunAsync("conform lamp.trame --lang fr --report report.json --report report.xml")).Exits(1);
        ToolResult check = (await RunAsync("translate lamp.trame --lang fr --check")).Exits(1);

        Assert.Equal("lamp.fr.po: 4 to translate, 0 put aside\n", started.Output);
        Assert.Matches("(?s)Lumière.*un éclat de 2 watts.*It shines.*à refaire.*Non conforme", run.Output);
        Assert.DoesNotMatch("Lumi|conforme|attendu", Read("report.json") + Read("report.xml"));
        Assert.Matches(@"^lamp.fr.po: missing: lamp\nlamp.fr.po: missing: It shines.\nlamp.fr.po\(\d+\): stale: Dark\n$", check.Output);
    }

    [Fact]
    public async Task Another_language_starts_with_the_kits_own_words()
    {
        (await RunAsync("translate generique --lang de")).Exits(0);
        string english = "msgid \"clause {0}\"\nmsgstr \"";
        Write("generique.de.po", Read("generique.de.po").Replace(english, english + "Abschnitt {0}", StringComparison.Ordinal));

        ToolResult run = (await RunAsync("conform generique --lang de --translation generique.de.po")).Exits(0);

        Assert.Matches(@"Abschnitt 2\.C +pass", run.Output);
    }

    [Theory]
    [InlineData("--lang de", "Nothing is translated into 'de'")]
    [InlineData("--lang ../fr", "'../fr' is no language")]
    [InlineData("--lang fr --translation missing.po", "no such file")]
    [InlineData("--lang fr --translation bad.po", "bad.po(2): expected a text between straight quotes")]
    public async Task A_wrong_language_or_file_stops_the_run_before_it_starts(string options, string complaint)
    {
        Write("bad.po", "msgid \"pass\"\nmsgstr «réussi»");

        ToolResult result = (await RunAsync($"conform generique {options}")).Exits(2);

        Assert.Contains(complaint, result.Errors, StringComparison.Ordinal);
        Assert.Empty(result.Output);
    }

    /// <summary>Ids, commands and bytes are not words of a language.</summary>
    private static void AssertFrench(string text)
    {
        string withoutCode = Regex.Replace(text, @"(?s)<style>.*?</style>|<code>.*?</code>|<table class=""dialogue"">.*?</table>", " ");
        string shown = WebUtility.HtmlDecode(Regex.Replace(withoutCode, "<[^>]*>", " "));
        string words = Regex.Replace(shown, @"trame conform .*|\S*[/_]\S*|""[^""\n]*""", " ");
        Assert.Empty(words.Split('\n').Where(line => Regex.IsMatch(line, EnglishWord)).Distinct());
    }
}
