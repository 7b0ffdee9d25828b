using Trame.Language.Diagnostics;
using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>Parses the next token, a string with <c>{holes}</c>. Its pieces take its place in the tree, for tools to see.</summary>
internal sealed class HoleParser(TokenStream tokens)
{
    private static readonly char[] Braces = ['{', '}'];

    private readonly TreeBuilder _tree = tokens.Tree;
    private readonly SourceFile _file = tokens.Current.Span.File;
    private readonly int _closingQuote = tokens.Current.Span.End - 1;
    private readonly List<Expression> _parts = [];
    private int _at = tokens.Current.Span.Start;

    public static bool HasBraces(Token token) => token.Kind == TokenKind.String && token.Text.IndexOfAny(Braces) >= 0;

    public JoinExpression Parse()
    {
        int start = _tree.Position;
        Token whole = tokens.Next();
        _tree.DropFrom(start);

        _tree.Add(ReadTo(_at + 1, TokenKind.StringPiece) with { Leading = whole.Leading });
        while (_at < _closingQuote)
        {
            TextAndHole();
        }

        _tree.Add(ReadTo(whole.Span.End, TokenKind.StringPiece) with { Trailing = whole.Trailing });
        return _tree.Finish(start, new JoinExpression(whole.Span, _parts));
    }

    private void TextAndHole()
    {
        int brace = _file.Text.IndexOfAny(Braces, _at, _closingQuote - _at);
        if (brace < 0)
        {
            Text(meantEnd: _closingQuote, writtenEnd: _closingQuote);
        }
        else if (_file.Text[brace + 1] == _file.Text[brace])
        {
            // A brace that is written twice is one brace of the text.
            Text(meantEnd: brace + 1, writtenEnd: brace + 2);
        }
        else
        {
            Text(meantEnd: brace, writtenEnd: brace);
            _parts.Add(_tree.Node(Hole));
        }
    }

    private void Text(int meantEnd, int writtenEnd)
    {
        int start = _tree.Position;
        var meant = SourceSpan.Between(_file, _at, meantEnd);
        _tree.Add(ReadTo(writtenEnd, TokenKind.StringPiece));

        // The lexer has reported the wrong escapes of the whole string.
        string value = Escapes.Resolve(meant, new Reporter());
        _parts.Add(_tree.Finish(start, new StringExpression(meant, value, Escapes.ResolveAsWritten(meant))));
    }

    private HoleExpression Hole()
    {
        int close = _file.Text.IndexOf('}', _at, _closingQuote - _at);
        if (close <= _at)
        {
            var brace = new SourceSpan(_file, _at, 1);
            tokens.Reporter.Report(DiagnosticKinds.Syntax, brace, "This brace has no partner. Write a brace that is text twice.");
            throw new ParseAbortException();
        }

        _tree.Add(ReadTo(_at + 1, TokenKind.Symbol));
        TokenStream inside = tokens.Inside(SourceSpan.Between(_file, _at, close));
        Expression inner = new ExpressionParser(inside).Parse();
        Token end = inside.Expect(TokenKind.End, "'}'");
        _tree.Add(inner);

        // The closing brace stands for the end of the hole's tokens, and takes over its trivia.
        _at = close;
        _tree.Add(ReadTo(close + 1, TokenKind.Symbol) with { Leading = [.. end.Leading, .. end.Trailing] });
        return new HoleExpression(inner);
    }

    private Token ReadTo(int end, TokenKind kind)
    {
        var span = SourceSpan.Between(_file, _at, end);
        _at = end;
        return new Token(kind, span.Text, span);
    }
}
