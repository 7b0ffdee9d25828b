using Trame.Language.Diagnostics;
using Trame.Language.Text;
using Trame.Text;

namespace Trame.Language.Syntax;

/// <summary>The parsers' place in the tokens, with error recovery and the bound on nesting.</summary>
internal sealed class TokenStream(List<Token> tokens, Reporter reporter, int depth = 0)
{
    private int _at;

    public Reporter Reporter { get; } = reporter;

    public int Depth { get; set; } = depth;

    public Token Current => Peek(0);

    public Token Previous => tokens[Math.Max(_at - 1, 0)];

    public bool AtEnd => Current.Kind == TokenKind.End || Reporter.IsFull;

    /// <summary>Whether the current token stands on the line of the one before it.</summary>
    public bool OnSameLine =>
        Current.Kind != TokenKind.End
        && Current.Span.File.PositionOf(Current.Span.Start).Line == Current.Span.File.PositionOf(Previous.Span.Start).Line;

    public Token Peek(int ahead) => tokens[Math.Min(_at + ahead, tokens.Count - 1)];

    public bool At(string text, int ahead = 0) => Peek(ahead) is { Kind: TokenKind.Name or TokenKind.Symbol } token && token.Text == text;

    public Token Next()
    {
        Token token = Current;
        _at = Math.Min(_at + 1, tokens.Count - 1);
        return token;
    }

    public bool Take(string text) => At(text) && Next() is not null;

    public Token Expect(string text) => At(text) ? Next() : throw Fail($"'{text}'");

    public Token Expect(TokenKind kind, string what) => Current.Kind == kind ? Next() : throw Fail(what);

    public Token ExpectName(string what) => Expect(TokenKind.Name, what);

    /// <summary>A semicolon that is missing at the end of a line is reported there, and parsing goes on as if it stood.</summary>
    public void ExpectSemicolon()
    {
        if (Take(";"))
        {
            return;
        }

        if (OnSameLine && !At("}"))
        {
            throw Fail("';'");
        }

        SourceSpan last = Previous.Span;
        Reporter.Report(DiagnosticKinds.Syntax, new(last.File, last.Start + last.Length, 0), $"Expected ';' after {Previous.Description}.");
    }

    public ParseAbortException Fail(string expected, IEnumerable<string>? keywords = null)
    {
        string hint = keywords is not null && Current.Kind == TokenKind.Name ? Spelling.Suggest(Current.Text, keywords) : "";
        Reporter.Report(DiagnosticKinds.Syntax, Current.Span, $"Expected {expected}, found {Current.Description}.{hint}");
        return new();
    }

    /// <summary>Goes one level deeper. The caller sets <see cref="Depth"/> back, or recovery does.</summary>
    public void Descend()
    {
        if (++Depth > Limits.SyntaxDepth)
        {
            Reporter.Report(DiagnosticKinds.Limit, Current.Span, $"Blocks, brackets and operators nest at most {Limits.SyntaxDepth} deep.");
            throw new ParseAbortException();
        }
    }

    /// <summary>Parses one statement. If that fails, steps to the end of it and gives false.</summary>
    public bool Recover(Action parse)
    {
        (int start, int depthBefore) = (_at, Depth);
        try
        {
            parse();
            return true;
        }
        catch (ParseAbortException)
        {
            _at = start;
            SkipStatement();
            return false;
        }
        finally
        {
            Depth = depthBefore;
        }
    }

    /// <summary>Parses the statements between braces, each with recovery.</summary>
    /// <returns>Whether all of them parsed.</returns>
    public bool Block(Action parse)
    {
        Token open = Expect("{");
        Descend();
        bool isWhole = true;
        while (!At("}") && !AtEnd && !AtDeclaration())
        {
            isWhole &= Recover(parse);
        }

        Depth--;
        if (!Take("}"))
        {
            Reporter.Report(DiagnosticKinds.Syntax, open.Span, "This '{' is never closed.");
        }

        return isWhole;
    }

    /// <summary>Parses elements between commas, up to a closing symbol.</summary>
    public List<T> List<T>(string close, Func<T> parse)
    {
        var elements = new List<T>();
        while (!At(close))
        {
            elements.Add(parse());
            if (!Take(",") && !At(close))
            {
                throw Fail($"',' or '{close}'");
            }
        }

        Next();
        return elements;
    }

    /// <summary>Whether a declaration starts here, which means that the block before it lost its brace.</summary>
    private bool AtDeclaration() =>
        Current is { Kind: TokenKind.Name, Text: "frame" or "message" or "enum" or "example" or "scenario" }
        && Peek(1).Kind == TokenKind.Name
        && Current.Span.File.PositionOf(Current.Span.Start).Character == 0;

    private void SkipStatement()
    {
        int open = 0;
        do
        {
            open +=
                At("{") ? 1
                : At("}") ? -1
                : 0;
            if (Next() is { Kind: TokenKind.Symbol, Text: ";" or "}" } && open <= 0 && !At(";") && !At("else"))
            {
                return;
            }
        } while (Current.Kind != TokenKind.End && !(open == 0 && At("}")) && !AtDeclaration());
    }
}
