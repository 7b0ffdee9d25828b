using Trame.Language.Analysis;
using Trame.Language.Binding;
using Trame.Language.Syntax;
using Trame.Language.Tests.Harness;
using Trame.Language.Text;

namespace Trame.Language.Tests;

public class NameIndexTests
{
    private static readonly AnalyzedFiles Repository = FrontEnd.Analyze(Corpus.Specs);

    [Fact]
    public void Every_use_in_the_repository_leads_to_a_declaration_of_the_same_name()
    {
        Assert.DoesNotContain(Repository.Diagnostics, complaint => complaint.IsError);
        Assert.True(Repository.Index.Uses.Count > 1000);
        foreach (NameUse use in Repository.Index.Uses)
        {
            string written = use.Declaration.Kind == NameKind.File ? Path.GetFileName(use.Span.Text.Trim('"')) : use.Span.Text;
            Assert.True(written == use.Declaration.Text, $"{use.Span.Citation}: {written} leads to {use.Declaration.Text}");
        }
    }

    [Fact]
    public void Every_name_in_the_repository_is_a_declaration_a_use_or_a_word_of_the_language()
    {
        NameIndex index = Repository.Index;
        HashSet<SourceSpan> indexed = [.. index.Declarations.Select(name => name.Span), .. index.Uses.Select(use => use.Span)];

        IEnumerable<Token> names = Repository.Files.SelectMany(file => NamesIn(file.Syntax));

        IEnumerable<Token> missed = names.Where(name => !indexed.Contains(name.Span) && !IsWordOfTheLanguage(name));
        Assert.Empty(missed.Select(name => $"{name.Span.Citation}: {name.Text}"));
    }

    /// <summary>In these specs, a ! stands before a declaration and a ^ before each of its uses.</summary>
    [Theory]
    [InlineData(
        "Field",
        "message A { u8 n; } message B { length u8 of ^n; u8 !n; require ^n > 1; } example e { B { ^n: 2 } wire 0x01 0x02; }"
    )]
    [InlineData("Field", "message B { A a; u8 n; require a.^n > n; } message A { u8 !n; let m = ^n; }")]
    [InlineData("Field", "option answer_carrier = F.^data; frame F { text(2) !data; } scenario s { expect F as f; note \"{f.^data}\"; }")]
    [InlineData("Field", "message M { width !w = 5 | 6; digits(^w) a; let b = ^w; }")]
    [InlineData("Mark", "message M { mark m; encoded hex { mark !m; u8 a; checksum xor(^m..here) as u8; } checksum xor(m..here) as u8; }")]
    [InlineData("Oneof", "message M { length u8 of ^body; oneof !body { 0x01 u8 a; 0x02 u8 b; } }")]
    [InlineData(
        "Message",
        "frame !F { u8 n; } message M { ^F f; } command C(^F) returns (^F); example e { M { f: ^F { n: 1 } } wire 0x01; }"
    )]
    [InlineData("Enum", "enum !E : char { A = 'A'; } setting ^E e = A; message M { ^E e; char c [unlike = ^E]; }")]
    [InlineData("EnumMember", "enum D { A; } enum E { !A; } setting E e = ^A; command C(\"C\") [unless = ^A];")]
    [InlineData("Constant", "const !N = 2; const M = ^N; message T { text(1..^N) a; u8 b [max = ^N]; } right R { let n = ^N; }")]
    [InlineData("Setting", "setting duration !pause = 1s; scenario s { use ^pause = 2s; wait ^pause; }")]
    [InlineData("Role", "role !admin; right R { read: ^admin; write: ^admin; }")]
    [InlineData("Right", "right !R { read: all; } command C(\"C\", optional digits(1) n [writes = ^R], CR) [reads = ^R];")]
    [InlineData("RightProperty", "role a; right R { read: a; let !size = 1; } scenario s for c in rights { note \"{c.^size}\"; }")]
    [InlineData("Command", "command !C(\"C\"); scenario s { ask ^C; }")]
    [InlineData("Routine", "scenario s { ^r(1); ^r(\"a\"); } routine !r(x) { note \"{x}\"; }")]
    [InlineData("Parameter", "scenario s { r(1); r(\"a\"); } routine r(!x) { note \"{^x}\"; }")]
    // In spite of mistakes.
    [InlineData("Field", "message M { Nope !a; u8 = ; require ^a > 1; length nope of ^a; } example e { M { ^a: 1 } wire 0x01; }")]
    [InlineData("Constant", "const !N = 2; message M { Nope(^N) a [max = ^N]; u8 b [odd = ^N]; } enum E : u9 { A = ^N; }")]
    [InlineData("EnumMember", "enum E : u9 { !A = 1; } message M { E e; require e == ^A; } example x { M { e: ^A } wire 0x01; }")]
    public void A_declaration_and_its_uses_lead_to_each_other(string kind, string marked)
    {
        string withUses = Spec.Header + marked.Replace("!", "");
        int declaredAt = (Spec.Header + marked.Replace("^", "")).IndexOf('!');
        NameIndex index = Spec.Analyze(marked.Replace("!", "").Replace("^", "")).Index;

        DeclaredName declared = index.At(Spec.Path, declaredAt).First();

        Assert.Equal(kind, declared.Kind.ToString());
        string text = declared.Span.File.Text;
        foreach (SourceSpan use in index.UsesOf(declared).Reverse())
        {
            Assert.Equal(declared, Assert.Single(index.At(Spec.Path, use.End)));
            text = text.Insert(use.Start, "^");
        }

        Assert.Equal(withUses, text);
    }

    [Fact]
    public void Names_are_followed_across_imports_and_includes()
    {
        AnalyzedFiles analyzed = Spec.Analyze(
            "import \"lib/far.trame\"; include \"part.trame\"; message Near { Far far; }",
            ("part.trame", Spec.PartHeader + "example e { Far { n: 1 } wire 0x01; }"),
            ("lib/far.trame", Spec.Header + "message Far { u8 n; } example e { Far { n: 2 } wire 0x02; }")
        );

        Assert.Equal(["lib/far.trame", "part.trame", "test.trame"], FilesThatUse("Far"));
        Assert.Equal(["lib/far.trame", "part.trame"], FilesThatUse("n"));
        Assert.Equal(["test.trame"], FilesThatUse("far.trame"));
        Assert.Equal(["test.trame"], FilesThatUse("part.trame"));

        IEnumerable<string> FilesThatUse(string name)
        {
            DeclaredName declared = Assert.Single(analyzed.Index.Declarations, each => each.Text == name);
            return analyzed.Index.UsesOf(declared).Select(use => use.File.Path);
        }
    }

    private static bool IsWordOfTheLanguage(Token name)
    {
        const string Words =
            "start here end true false none all done refused bool uint int reserved number duration xor sum negated_sum fletcher crc "
            + "host device read write destructive upper lower big little lsb msb left right private common "
            + "request answer delivery own_transfer same_transfer unacknowledged piece exact any_case abbreviated "
            + "utf8 utf16le utf16be latin1 latin9 cp437 cp850 cp1250 cp1251 cp1252 gbk shift_jis";
        return name.IsBytes || BuiltInTypes.Contains(name.Text) || Words.Split(' ').Contains(name.Text);
    }

    /// <summary>The names outside steps, leaving out keywords, functions and the names of options.</summary>
    private static IEnumerable<Token> NamesIn(SpecSyntax root)
    {
        IEnumerable<Declaration> declarations = root.Declarations.Where(each =>
            each is not (ScenarioDeclaration or RoutineDeclaration or HandlerDeclaration)
        );
        IEnumerable<SyntaxElement> elements = declarations.Concat<SyntaxNode>(root.Options).SelectMany(node => node.Walk());
        return elements.SelectMany(OwnNamesOf).Where(token => token is { Kind: TokenKind.Name });
    }

    private static IEnumerable<Token> OwnNamesOf(SyntaxElement element) =>
        element switch
        {
            CommandDeclaration command => [command.Name, command.RequestType],
            ExampleDeclaration example => [example.Name, example.Type],
            SettingDeclaration setting => [setting.Name, setting.Type],
            Declaration declaration => [declaration.Name],
            FieldSyntax field => [field.Name],
            LetSyntax let => [let.Name],
            WidthSyntax width => [width.Name],
            MarkSyntax mark => [mark.Name],
            OneofSyntax oneof => [oneof.Name],
            TypeSyntax type => [type.Name],
            MemberSyntax member => [member.Name],
            OutcomeSyntax outcome => [outcome.Name],
            AttributeSyntax attribute => [attribute.Name],
            GrantSyntax grant => grant.Roles,
            NameExpression name => [name.Token],
            MemberExpression member => [member.Member],
            MessageExpression message => [message.Type, .. message.Fields.Select(field => field.Name)],
            _ => [],
        };
}
