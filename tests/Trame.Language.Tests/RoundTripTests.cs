using System.Collections;
using System.Reflection;
using Trame.Language.Syntax;
using Trame.Language.Tests.Harness;
using Trame.Language.Text;

namespace Trame.Language.Tests;

/// <summary>The tree of any text holds all of that text, once and in order.</summary>
public class RoundTripTests
{
    private static readonly Dictionary<string, string> OddTexts = new()
    {
        ["empty"] = "",
        ["only a comment"] = "/// nothing follows",
        ["NUL"] = Spec.Header + "frame F { \"\0\"; }",
        ["byte-order mark"] = "\uFEFF" + Spec.Header,
        ["curly quotes"] = Spec.Header + "frame\u00A0F { \u201CA\u201D; u8 n [min = \u20131]; }",
        ["CR line ends"] = (Spec.Header + "// one\nrole a;\n\nrole b; // two\n").Replace('\n', '\r'),
        ["another version"] = "syntax = \"trame9\";\npackage p;\nnovel { things; } // kept\n",
        ["open comment"] = Spec.Header + "role a; /* role b;",
        ["open string"] = Spec.Header + "scenario s { note \"a {{\n; note \"{1}\n; }",
        ["holes"] = Spec.Header + "scenario s { note /* a */ \"{{x}} { 1 + 2 /* b */ }{'}\\x7B\" \"{a}{b // c}\" ; // d\n }",
        ["long name"] = Spec.Header + $"role {new string('a', 500)};",
        ["too deep"] = Spec.Header + $"const A = {new string('(', 500)}1{new string(')', 500)}; role a;",
        ["too many bad characters"] = Spec.Header + string.Concat(Enumerable.Repeat("# role a;\n", 300)),
        ["too many bad statements"] = Spec.Header + "message M {" + string.Concat(Enumerable.Repeat("= 1; // no\n", 300)) + "}",
        ["too many bad characters in a hole"] = Spec.Header + "scenario s { note \"{1 " + new string('#', 300) + "}\"; } role a;",
        ["too long"] = Spec.Header + new string(';', Limits.SpecCharacters),
    };

    public static TheoryData<string> Oddities => [.. OddTexts.Keys];

    [Fact]
    public void Every_spec_and_snippet_of_the_repository_is_kept_whole()
    {
        Assert.True(Corpus.Specs.Count > 40 && Corpus.Texts.Count > Corpus.Specs.Count + 40);
        foreach (string text in Corpus.Texts)
        {
            AssertKeptWhole(text);
        }
    }

    [Fact]
    public void A_damaged_spec_is_kept_whole()
    {
        var random = new Random(1);
        for (int round = 0; round < 1000; round++)
        {
            AssertKeptWhole(Damage.Apply(Corpus.Texts[round % Corpus.Texts.Count], random));
        }
    }

    [Theory]
    [MemberData(nameof(Oddities))]
    public void An_odd_text_is_kept_whole(string oddity) => AssertKeptWhole(OddTexts[oddity]);

    [Fact]
    public void Printing_follows_the_tree_and_not_the_file()
    {
        SpecSyntax root = Spec.Parse("role a; // first\n/// Second.\nrole b;\n").Syntax;

        SpecSyntax swapped = root with { Children = [root.Declarations[1], root.Declarations[0]] };

        Assert.Equal("/// Second.\nrole b;\nrole a; // first\n", swapped.Print());
    }

    [Fact]
    public void What_binders_read_is_what_tools_walk()
    {
        IEnumerable<SyntaxNode> nodes = Corpus.Specs.Values.SelectMany(text => new ParsedFile("", text).Syntax.Walk().OfType<SyntaxNode>());

        // The root lists the values of its options, which are its grandchildren.
        foreach (SyntaxNode node in nodes.Where(node => node is not SpecSyntax))
        {
            var typed = new HashSet<SyntaxNode>(TypedNodesOf(node), ReferenceEqualityComparer.Instance);
            Assert.True(typed.SetEquals(node.Children.OfType<SyntaxNode>()), $"{node.GetType().Name} {node}");
        }
    }

    private static IEnumerable<SyntaxNode> TypedNodesOf(SyntaxNode node)
    {
        IEnumerable<PropertyInfo> properties = node.GetType()
            .GetProperties()
            .Where(property => property.DeclaringType != typeof(SyntaxNode));
        IEnumerable<object> values = properties.Select(property => property.GetValue(node));
        return values.SelectMany(value => value is IList list ? list.Cast<object>() : [value]).OfType<SyntaxNode>();
    }

    private static void AssertKeptWhole(string text)
    {
        var file = new ParsedFile("test.trame", text);

        Assert.Equal(text, file.Syntax.Print());
        Assert.Equal(new SourceSpan(file.Source, 0, text.Length), file.Syntax.FullSpan);
        foreach (SyntaxNode node in file.Syntax.Walk().OfType<SyntaxNode>())
        {
            AssertChildrenCover(node);
        }

        // Without this, a parser that understood nothing would pass.
        if (file.Mistakes.Count == 0)
        {
            Assert.Empty(file.Syntax.Walk().OfType<SkippedSyntax>());
            IEnumerable<Trivia> trivia = file.Syntax.Tokens().SelectMany(token => token.Leading.Concat(token.Trailing));
            Assert.DoesNotContain(trivia, piece => piece.Kind == TriviaKind.Unreadable);
        }
    }

    private static void AssertChildrenCover(SyntaxNode node)
    {
        int at = node.FullSpan.Start;
        foreach (SyntaxElement child in node.Children)
        {
            Assert.True(child.FullSpan.Start == at && node.Extent.Contains(child.Extent));
            at = child.FullSpan.End;
        }

        Assert.True(node is not Expression expression || node.Extent.Contains(expression.Span));
    }
}
