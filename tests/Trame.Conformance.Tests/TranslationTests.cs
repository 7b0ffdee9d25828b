using System.Text;
using Trame.Conformance.Translation;
using Trame.Testing;

namespace Trame.Conformance.Tests;

public sealed class TranslationTests : IDisposable
{
    private const string French = """
        msgid "{0} back from {1}, and not {2}"
        msgstr "non pas {2}, mais {0} en retour de {1}"

        msgid "the door of {0}"
        msgstr "la porte du {0}"

        msgid "side {0}"
        msgstr "côté {0}"

        msgid "a first try"
        msgstr "un premier essai"

        msgid "the whole code, {0}"
        msgstr "le code entier, {0}"

        msgid "both halves, {0}{1}"
        msgstr "les deux moitiés, {0}{1}"

        msgid "no code but 4829"
        msgstr "aucun code sauf 4829"

        msgid "hello"
        msgstr "bonjour"
        """;

    private readonly string _path = Path.GetTempFileName();

    public void Dispose() => File.Delete(_path);

    [Fact]
    public async Task Words_are_translated_through_variables_and_routines_and_bytes_never_are()
    {
        var device = new ScriptedDevice { Otherwise = _ => "a first try<CR>" };
        Translator words = Load(French);

        CaseResult result = (await JudgeAsync(device, "greets")).Case("greets");

        Assert.Equal("hello<CR>", device.Writes[0].Bytes);
        Assert.Equal("expected hello back from the door of side 2, and not a first try, found \"a first try\"", result.Reason);
        Assert.Equal(
            "attendu : non pas a first try, mais hello en retour de la porte du côté 2 ; observé : \"a first try\"",
            words.ReasonOf(result).Replace('\u00A0', ' ')
        );
        Assert.Equal(["un premier essai"], result.Remarks.Select(words.Of));
    }

    [Fact]
    public void A_spec_lists_its_words_and_not_its_bytes()
    {
        string[] texts = [.. SpecTexts.Of(Talker.TalkerProtocol.Descriptor).Select(text => text.English)];

        Assert.Superset(
            new HashSet<string>(["A talker", "Greetings", "owner", "It greets back.", "the left one", "side {0}"]),
            texts.ToHashSet()
        );
        Assert.DoesNotContain("hello", texts);
    }

    [Fact]
    public async Task A_secret_is_masked_in_a_hole_across_two_and_in_the_template()
    {
        Translator words = Load(French);

        CaseResult result = (await JudgeAsync(new ScriptedDevice(), "tells_secrets")).Case("tells_secrets");

        Assert.Equal(["le code entier, ***", "both halves, ***"], result.Remarks.Select(words.Of));
        Assert.Equal("no code but ***", words.ReasonOf(result));
    }

    [Fact]
    public async Task A_text_that_a_loop_keeps_adding_to_is_still_said()
    {
        CaseResult result = (await JudgeAsync(new ScriptedDevice(), "rambles")).Case("rambles");

        Assert.Equal(new string('a', 20000), Load(French).ReasonOf(result));
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("iso-8859-1", false, "\r\n")]
    public void A_file_is_read_as_editors_save_it(string encodingName, bool hasMark, string lineEnd)
    {
        Encoding encoding = Encoding.GetEncoding(encodingName);
        string text = "# é\nmsgid \"\"\n  \"pa\"\n\"ss\"\nmsgstr\t\"\\\"reçu\\\"\"  ".ReplaceLineEndings(lineEnd);
        File.WriteAllBytes(_path, [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);

        Assert.Equal("\"reçu\"", Translator.For("FR_ca", [], [_path]).Of(Verdict.Pass));
    }

    [Fact]
    public void A_code_page_that_the_header_declares_is_used()
    {
        const string Text =
            "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=ISO-8859-2\\n\"\nmsgid \"error\"\nmsgstr \"b\u00B3\u00B1d\"";
        File.WriteAllText(_path, Text, Encoding.Latin1);

        Translator words = Translator.For("pl", [], [_path]);

        Assert.Equal(("błąd", "pass"), (words.Of(Verdict.Error), words.Of(Verdict.Pass)));
    }

    [Theory]
    [InlineData("msgid \"pass\"\nmsgstr \"\"")]
    [InlineData("#, c-format, fuzzy\nmsgid \"pass\"\nmsgstr \"x\"")]
    [InlineData("#~| msgid \"old\"\n#~ msgid \"pass\"\n#~ msgstr \"x\"")]
    [InlineData("msgctxt \"menu\"\nmsgid \"pass\"\nmsgstr \"x\"")]
    [InlineData("msgid \"pass\"\nmsgid_plural \"passes\"\nmsgstr[0] \"x\"\nmsgstr[1] \"y\"")]
    public void An_entry_that_is_no_sure_translation_changes_nothing(string entry) => Assert.Equal("réussi", Load(entry).Of(Verdict.Pass));

    [Theory]
    [InlineData("\nhello", "(2): expected msgid")]
    [InlineData("msgid \"a\"\n\nmsgid \"b\"\nmsgstr \"\"", "(1): this msgid has no msgstr")]
    [InlineData("msgid \"a\"\nmsgstr \"b", "(2): expected a text between straight quotes")]
    [InlineData("msgid \"a\"\nmsgstr \"b \"c\" d\"", "(2): expected a text between straight quotes")]
    [InlineData("msgid \"a\"\nmsgstr \"\\q\"", "(2): \\q is no escape")]
    [InlineData("msgid \"a\"\nmsgstr \"b\"\nmsgid \"a\"\nmsgstr \"c\"", "(3): this msgid is already on line 1")]
    [InlineData("msgid \"a {0}\"\nmsgstr \"b\"", "(1): the msgstr lacks {0}")]
    [InlineData("msgid \"a {0:hex}\"\nmsgstr \"b {0}\"", "(1): the msgstr lacks {0:hex}")]
    [InlineData("msgid \"a {0}\"\nmsgstr \"b {0} {1}\"", "(1): the msgstr has {1}")]
    public void A_mistake_is_told_with_its_file_and_line(string text, string message) =>
        Assert.StartsWith(_path + message, Assert.Throws<FormatException>(() => Load(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void An_update_loses_nothing()
    {
        const string Before = "# Mine.\r\nmsgid \"old\"\r\nmsgstr \"\"\r\n\"vieux\"\r\n";
        const string Added = "\r\n#. Here\r\nmsgid \"\\\"new\\\"\\015\"\r\nmsgstr \"\"\r\n";

        string without = Updated(Before, "\"new\"\r");
        string again = Updated(without, "old", "\"new\"\r");

        Assert.Equal("# Mine.\r\n#~ msgid \"old\"\r\n#~ msgstr \"\"\r\n#~ \"vieux\"\r\n" + Added, without);
        Assert.Equal(Before + Added, again);

        static string Updated(string text, params string[] wanted) =>
            new PoUpdate(new PoFile("a.po", text), [.. wanted.Select(english => new SourceText(english, "Here"))], _ => false).Write();
    }

    [Fact]
    public async Task A_translation_stays_text_in_the_page()
    {
        await File.WriteAllTextAsync(_path, "msgid \"Greetings\"\nmsgstr \"<script>\\033\"");

        string page = (await JudgeAsync(new ScriptedDevice(), "greets")).ToHtml("fr", _path);

        Assert.Contains("<td>&lt;script&gt;&lt;ESC&gt;</td>", page, StringComparison.Ordinal);
        Assert.Contains("<html lang=\"fr\">", page, StringComparison.Ordinal);
    }

    private static Task<Report> JudgeAsync(ScriptedDevice device, string only) =>
        Runs.JudgeAsync(Talker.TalkerProtocol.Descriptor, device.Link, options: new() { Only = [only] });

    private Translator Load(string text)
    {
        File.WriteAllText(_path, text);
        return Translator.For("fr", [], [_path]);
    }
}
