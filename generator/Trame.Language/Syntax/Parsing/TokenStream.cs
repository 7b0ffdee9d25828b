using Trame.Language.Diagnostics;
using Trame.Language.Text;
using Trame.Text;

namespace Trame.Language.Syntax;

/// <summary>The parsers' place in the tokens, with error recovery and the bound on nesting.</summary>
internal sealed class TokenStream(List<Token> tokens, Reporter reporter, CancellationToken cancellationToken)
{
    private int _at;

    public Reporter Reporter { get; } = reporter;

    /// <summary>Gets every token that is read.</summary>
    public TreeBuilder Tree { get; } = new();

    public int Depth { get; set; }

    public Token Current => Peek(0);

    public Token Previous => tokens[Math.Max(_at - 1, 0)];

    public bool AtEnd => Current.Kind == TokenKind.End || Reporter.IsFull;

    public bool AtName => Current.Kind == TokenKind.Name;

    /// <summary>Whether the current token stands on the line of the one before it.</summary>
    public bool OnSameLine => Current.Kind != TokenKind.End && PositionOf(Current).Line == PositionOf(Previous).Line;

    /// <summary>Whether something stands where a statement should end, so that more is wrong than a missing semicolon.</summary>
    private bool AtExcess => !At(";") && !At("}") && OnSameLine;

    /// <summary>Whether a declaration starts here, which means that the block before it lost its brace.</summary>
    private bool AtDeclaration =>
        Current is { Kind: TokenKind.Name, Text: "frame" or "message" or "enum" or "example" or "scenario" }
        && Peek(1).Kind == TokenKind.Name
        && PositionOf(Current).Character == 0;

    /// <summary>The tokens of a hole in a string, which nest in what is being parsed here.</summary>
    public TokenStream Inside(SourceSpan hole)
    {
        List<Token> inner = new Lexer(hole, Reporter, cancellationToken).Run();
        return new TokenStream(inner, Reporter, cancellationToken) { Depth = Depth };
    }

    public Token Peek(int ahead) => tokens[Math.Min(_at + ahead, tokens.Count - 1)];

    public bool At(string text, int ahead = 0)
    {
        Token token = Peek(ahead);
        return token.Kind is TokenKind.Name or TokenKind.Symbol && token.Text == text;
    }

    public bool AtOneOf(string[] words) => AtName && Array.IndexOf(words, Current.Text) >= 0;

    /// <summary>Reads a token. The end is never passed.</summary>
    public Token Next()
    {
        cancellationToken.ThrowIfCancellationRequested();
        Token token = Current;
        if (token.Kind != TokenKind.End)
        {
            Tree.Add(token);
            _at++;
        }

        return token;
    }

    /// <summary>Reads a word or symbol if it is next.</summary>
    public bool Take(string text)
    {
        if (!At(text))
        {
            return false;
        }

        Next();
        return true;
    }

    public Token Expect(string text) => At(text) ? Next() : throw Fail($"'{text}'");

    public Token Expect(TokenKind kind, string what) => Current.Kind == kind ? Next() : throw Fail(what);

    public Token ExpectName(string what) => Expect(TokenKind.Name, what);

    public Token ExpectOneOf(string[] words, string what) => AtOneOf(words) ? Next() : throw Fail(what, words);

    /// <summary>A semicolon that is missing at the end of a line is reported there, and parsing goes on as if it stood.</summary>
    public void ExpectSemicolon()
    {
        if (AtExcess)
        {
            throw Fail("';'");
        }

        if (!Take(";"))
        {
            var after = new SourceSpan(Previous.Span.File, Previous.Span.End, 0);
            Reporter.Report(DiagnosticKinds.Syntax, after, $"Expected ';' after {Previous.Description}.");
        }
    }

    /// <summary>Ends a statement that so much depends on that it is kept even when something stands before its semicolon.</summary>
    public void SkipToSemicolon()
    {
        if (AtExcess)
        {
            ReportExpected("';'", keywords: null);
            SkipStatement();
        }
        else
        {
            ExpectSemicolon();
        }
    }

    /// <summary>Reports that the current token is not what the grammar needs, and gives the exception to throw.</summary>
    public ParseAbortException Fail(string expected, IEnumerable<string>? keywords = null)
    {
        ReportExpected(expected, keywords);
        return new ParseAbortException();
    }

    /// <summary>Goes one level deeper. The caller sets <see cref="Depth"/> back, or recovery does.</summary>
    public void Descend()
    {
        Depth++;
        if (Depth > Limits.SyntaxDepth)
        {
            Reporter.Report(DiagnosticKinds.Limit, Current.Span, $"Blocks, brackets and operators nest at most {Limits.SyntaxDepth} deep.");
            throw new ParseAbortException();
        }
    }

    /// <summary>Parses one statement. If that fails, it goes into the tree as skipped.</summary>
    /// <returns>The skipped statement, or null when it parsed.</returns>
    public SkippedSyntax? Recover(Action parse)
    {
        int firstToken = _at;
        int start = Tree.Position;
        int depth = Depth;
        try
        {
            parse();
            return null;
        }
        catch (ParseAbortException)
        {
            // Its end is found by counting braces, which takes starting again.
            _at = firstToken;
            Tree.DropFrom(start);
            return SkipStatement();
        }
        finally
        {
            Depth = depth;
        }
    }

    /// <summary>Parses the statements between braces, each with recovery.</summary>
    public void Block(Action parse, Action<SkippedSyntax>? onSkipped = null)
    {
        Token open = Expect("{");
        Descend();
        while (!At("}") && !AtEnd && !AtDeclaration)
        {
            if (Recover(parse) is { } skipped)
            {
                onSkipped?.Invoke(skipped);
            }
        }

        Depth--;
        if (!Take("}"))
        {
            Reporter.Report(DiagnosticKinds.Syntax, open.Span, "This '{' is never closed.");
        }
    }

    /// <summary>Parses elements between commas, up to a closing symbol.</summary>
    public List<T> List<T>(string close, Func<T> parse)
    {
        var elements = new List<T>();
        while (!Take(close))
        {
            elements.Add(parse());
            if (!Take(",") && !At(close))
            {
                throw Fail($"',' or '{close}'");
            }
        }

        return elements;
    }

    /// <summary>Puts the end of the file into the tree, after any tokens that the parser gave up on.</summary>
    public void Close()
    {
        int start = Tree.Position;
        while (Current.Kind != TokenKind.End)
        {
            Next();
        }

        if (Tree.Position > start)
        {
            Tree.Finish(start, new SkippedSyntax());
        }

        Tree.Add(Current);
    }

    private static LinePosition PositionOf(Token token) => token.Span.File.PositionOf(token.Span.Start);

    private void ReportExpected(string expected, IEnumerable<string>? keywords)
    {
        string hint = keywords is not null && AtName ? Spelling.Suggest(Current.Text, keywords) : "";
        Reporter.Report(DiagnosticKinds.Syntax, Current.Span, $"Expected {expected}, found {Current.Description}.{hint}");
    }

    /// <summary>Reads at least one token, and on to a semicolon or closing brace that is not inside other braces.</summary>
    private SkippedSyntax SkipStatement()
    {
        int start = Tree.Position;
        int openBraces = 0;
        while (true)
        {
            bool mayEnd = At(";") || At("}");
            openBraces += At("{") ? 1 : 0;
            openBraces -= At("}") ? 1 : 0;
            Next();

            bool hasEnded = mayEnd && openBraces <= 0 && !At(";") && !At("else");
            bool atEndOfBlock = openBraces == 0 && At("}");
            if (hasEnded || atEndOfBlock || AtDeclaration || Current.Kind == TokenKind.End)
            {
                return Tree.Finish(start, new SkippedSyntax());
            }
        }
    }
}
