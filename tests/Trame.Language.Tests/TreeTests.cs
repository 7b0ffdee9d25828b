using Trame.Language.Syntax;
using Trame.Language.Tests.Harness;

namespace Trame.Language.Tests;

/// <summary>What a formatter and an editor ask of the tree.</summary>
public class TreeTests
{
    [Fact]
    public void A_comment_belongs_to_the_line_that_it_ends_or_else_to_what_follows()
    {
        SpecSyntax root = Spec.Parse("role a; // of a\r\n\r\n// of b\nrole b; /// Of c.\nrole c;\n/* last */").Syntax;

        Assert.Equal(
            ["role a; // of a\r\n", "\r\n// of b\nrole b; ", "/// Of c.\nrole c;\n"],
            root.Declarations.Select(role => role.Print())
        );
        Assert.Equal(["", "", "Of c."], root.Declarations.Select(role => role.Doc));
        Assert.Equal(
            [TriviaKind.Space, TriviaKind.LineComment, TriviaKind.LineEnd],
            root.Declarations[0].LastToken.Trailing.Select(trivia => trivia.Kind)
        );
        Assert.Equal(TriviaKind.BlockComment, Assert.Single(root.LastToken.Leading).Kind);
    }

    [Fact]
    public void The_path_to_an_offset_leads_into_the_holes_of_a_string()
    {
        ParsedFile file = Spec.Parse("scenario s { note \"is {(reply.weight) + 1} kg\"; }");

        IReadOnlyList<SyntaxElement> path = file.Syntax.PathTo(file.Source.Text.IndexOf("eight", StringComparison.Ordinal));

        Assert.Equal(
            "SpecSyntax ScenarioDeclaration NoteStep JoinExpression HoleExpression OperatorExpression MemberExpression Token",
            string.Join(' ', path.Select(element => element.GetType().Name))
        );
        Assert.Equal("(reply.weight)", path[^2].Extent.Text);
        Assert.Equal("weight", path[^1].Extent.Text);
    }

    [Fact]
    public void Every_offset_has_its_token_and_node()
    {
        ParsedFile file = Spec.Parse("frame F { STX; u8 = ; } // c\nscenario s { note \"{1}{2}\"; }\n// end");

        for (int offset = 0; offset < file.Source.Text.Length; offset++)
        {
            Token token = file.Syntax.TokenAt(offset);
            Assert.InRange(offset, token.FullStart, token.FullEnd - 1);
            Assert.Contains(token, file.Syntax.NodeAt(offset).Children);
        }

        Assert.Equal(TokenKind.End, file.Syntax.TokenAt(file.Source.Text.Length).Kind);
    }

    [Fact]
    public void A_statement_with_a_mistake_is_kept_as_skipped_between_its_neighbours()
    {
        var type = (TypeDeclaration)Spec.Parse("message M { u8 a; digits(2 b; count u8 of c; }").Syntax.Declarations[0];

        Assert.Equal([typeof(FieldSyntax), typeof(BrokenSyntax), typeof(CountSyntax)], type.Items.Select(item => item.GetType()));
        Assert.Equal("digits(2 b;", Assert.Single(type.Walk().OfType<SkippedSyntax>()).Extent.Text);
    }

    [Fact]
    public void The_digest_is_the_one_that_recordings_hold()
    {
        ParsedFile file = Spec.Parse("/// Doc.\nscenario s { wait 2s; note \u201C{1.5}\\r\u201D; } // not hashed\n/// Last.");

        string[] tokens =
        [
            .. "0syntax 4= 3trame1 4; 0package 0test 4;".Split(' ').Select(token => "\t" + token),
            "Doc.\t0scenario",
            .. "0s 4{ 0wait 22s 4; 0note 3{1.5}\r 4; 4}".Split(' ').Select(token => "\t" + token),
            "Last.\t5",
        ];
        Assert.Equal(ParsedFile.Hash(string.Join('\n', tokens)), file.Digest);
    }
}
