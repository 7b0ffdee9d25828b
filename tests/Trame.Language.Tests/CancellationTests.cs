using Trame.Language.Analysis;
using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Tests.Harness;
using Trame.Language.Text;

namespace Trame.Language.Tests;

public class CancellationTests
{
    private const string Text = Spec.Header + "frame F { STX; u8 n; }";

    private static readonly CancellationToken Cancelled = new(canceled: true);

    [Fact]
    public void The_lexer_and_the_parser_each_stop()
    {
        var whole = new SourceSpan(new SourceFile(Spec.Path, Text), 0, Text.Length);
        List<Token> tokens = new Lexer(whole, new Reporter(), CancellationToken.None).Run();

        Assert.Throws<OperationCanceledException>(() => new Lexer(whole, new Reporter(), Cancelled).Run());
        Assert.Throws<OperationCanceledException>(() => new Parser(new TokenStream(tokens, new Reporter(), Cancelled)).Run());
        Assert.Throws<OperationCanceledException>(() => FrontEnd.Parse(Spec.Path, Text, Cancelled));
    }

    [Fact]
    public void Binding_stops_and_leaves_the_trees_fit_for_another_try()
    {
        ParsedFile[] files = [FrontEnd.Parse(Spec.Path, Text)];

        Assert.Throws<OperationCanceledException>(() => FrontEnd.Analyze(files, Cancelled));
        Assert.NotNull(FrontEnd.Analyze(files).Specs[0].Model);
    }

    [Fact]
    public void The_search_for_ambiguity_stops()
    {
        using var source = new CancellationTokenSource();
        var search = new AmbiguitySearch(source.Token);
        Shape digits = Shape.Run(ByteSet.Digits, 1, 9);
        Assert.True(search.Coincide(digits, digits));

        source.Cancel();

        Assert.Throws<OperationCanceledException>(() => search.Coincide(digits, digits));
    }
}
