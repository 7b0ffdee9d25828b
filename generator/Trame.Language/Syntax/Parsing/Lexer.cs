using System.Text;
using Trame.Language.Diagnostics;
using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>Splits a stretch of a spec into tokens and their trivia. What it cannot read it reports, and keeps as trivia.</summary>
internal sealed class Lexer(SourceSpan stretch, Reporter reporter, CancellationToken cancellationToken)
{
    // The longer come first, so that they win. Each starts with a character that is a symbol by itself.
    private static readonly string[] Symbols = ".. == != <= >= && || => { } ( ) [ ] ; , : = . | + - * / % < > ! ? &".Split(' ');
    private static readonly string SymbolCharacters = string.Concat(Symbols.Where(symbol => symbol.Length == 1));

    private readonly string _text = stretch.File.Text;
    private readonly int _end = stretch.End;
    private readonly List<Trivia> _trivia = [];
    private readonly StringBuilder _doc = new();
    private int _at = stretch.Start;

    private bool CanGoOn => _at < _end && !reporter.IsFull;

    private bool AtComment => Peek(0) == '/' && Peek(1) is '/' or '*';

    // Four slashes and more are a rule across the page.
    private bool AtDocComment => Peek(0) == '/' && Peek(1) == '/' && Peek(2) == '/' && Peek(3) != '/';

    private bool AtToken => IsWordCharacter(Peek(0)) || IsQuote(Peek(0)) || (SymbolCharacters.IndexOf(Peek(0)) >= 0 && !AtComment);

    /// <returns>The tokens, of which the last is <see cref="TokenKind.End"/>.</returns>
    public List<Token> Run()
    {
        var tokens = new List<Token>();
        Trivia[] leading = ReadLeading();
        while (CanGoOn)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int start = _at;
            (TokenKind kind, string text, decimal value) = ReadToken();
            tokens.Add(new Token(kind, text, From(start), TakeDoc(), value) { Leading = leading, Trailing = ReadTrailing() });
            leading = ReadLeading();
        }

        // Text is left when there were too many mistakes to go on.
        Trivia[] left = _at < _end ? [new Trivia(TriviaKind.Unreadable, SourceSpan.Between(stretch.File, _at, _end))] : [];
        tokens.Add(new Token(TokenKind.End, "", From(_at), TakeDoc()) { Leading = leading, Trailing = left });
        return tokens;
    }

    private static bool IsWordCharacter(char character) => char.IsLetterOrDigit(character) || character == '_';

    private static bool IsQuote(char character) => character is '"' or '\'';

    private static bool IsLineEnd(char character) => character is '\r' or '\n';

    // A byte-order mark, a zero-width space, a soft hyphen and the end-of-file mark of DOS come with pasted text, and cannot be seen.
    private static bool IsSpace(char character) =>
        (char.IsWhiteSpace(character) && !IsLineEnd(character)) || character is '\uFEFF' or '\u200B' or '\u00AD' or '\u001A';

    private char Peek(int ahead) => _at + ahead < _end ? _text[_at + ahead] : '\0';

    private SourceSpan From(int start) => SourceSpan.Between(stretch.File, start, _at);

    private string TakeDoc()
    {
        string doc = _doc.ToString();
        _doc.Clear();
        return doc;
    }

    private Trivia[] ReadLeading()
    {
        _trivia.Clear();
        while (CanGoOn && !AtToken)
        {
            ReadTrivia();
        }

        return _trivia.ToArray();
    }

    private Trivia[] ReadTrailing()
    {
        _trivia.Clear();
        bool isOnSameLine = true;
        while (isOnSameLine && CanGoOn && !AtToken && !AtDocComment)
        {
            isOnSameLine = !IsLineEnd(Peek(0));
            ReadTrivia();
        }

        return _trivia.ToArray();
    }

    private void ReadTrivia()
    {
        int start = _at;
        TriviaKind kind = Peek(0) switch
        {
            '\r' or '\n' => ReadLineEnd(),
            '/' when Peek(1) == '*' => ReadBlockComment(),
            '/' => ReadLineComment(),
            char first when IsSpace(first) => ReadSpace(),
            _ => ReadUnknownCharacter(),
        };
        _trivia.Add(new Trivia(kind, From(start)));
    }

    private TriviaKind ReadLineEnd()
    {
        _at += Peek(0) == '\r' && Peek(1) == '\n' ? 2 : 1;
        return TriviaKind.LineEnd;
    }

    private TriviaKind ReadSpace()
    {
        while (IsSpace(Peek(0)))
        {
            _at++;
        }

        return TriviaKind.Space;
    }

    private TriviaKind ReadBlockComment()
    {
        var opening = new SourceSpan(stretch.File, _at, "/*".Length);
        int close = _text.IndexOf("*/", opening.End, _end - opening.End, StringComparison.Ordinal);
        if (close < 0)
        {
            reporter.Report(DiagnosticKinds.BadToken, opening, "This comment is never closed with '*/'.");
        }

        _at = close < 0 ? _end : close + "*/".Length;
        return TriviaKind.BlockComment;
    }

    private TriviaKind ReadLineComment()
    {
        int start = _at;
        bool isDoc = AtDocComment;
        while (_at < _end && !IsLineEnd(_text[_at]))
        {
            _at++;
        }

        if (!isDoc)
        {
            return TriviaKind.LineComment;
        }

        string line = From(start + "///".Length).Text.Replace('\t', ' ').Trim();
        if (line.Length > 0 && _doc.Length > 0)
        {
            _doc.Append(' ');
        }

        _doc.Append(Printable.Of(line));
        return TriviaKind.DocComment;
    }

    private TriviaKind ReadUnknownCharacter()
    {
        int start = _at++;
        char unknown = _text[start];
        string hint = unknown switch
        {
            '«' or '»' => " Write strings between straight quotes: whether the spaces inside guillemets count cannot be told.",
            '#' => " A comment starts with //.",
            _ => "",
        };
        reporter.Report(
            DiagnosticKinds.BadToken,
            From(start),
            $"The character '{unknown}' (U+{(int)unknown:X4}) means nothing here.{hint}"
        );
        return TriviaKind.Unreadable;
    }

    private (TokenKind Kind, string Text, decimal Value) ReadToken() =>
        Peek(0) switch
        {
            char first when IsQuote(first) => (TokenKind.String, ReadString(first), 0),
            char first when char.IsDigit(first) => ReadNumber(),
            char first when IsWordCharacter(first) => (TokenKind.Name, ReadWord(isNumber: false), 0),
            _ => (TokenKind.Symbol, ReadSymbol(), 0),
        };

    private string ReadWord(bool isNumber)
    {
        int start = _at;

        // A point with no digit after it is not the number's, as in 1..4.
        while (IsWordCharacter(Peek(0)) || (isNumber && Peek(0) == '.' && char.IsDigit(Peek(1))))
        {
            _at++;
        }

        if (_at - start > Limits.NameLength)
        {
            reporter.Report(DiagnosticKinds.Limit, From(start), $"A name or number has at most {Limits.NameLength} characters.");
            return _text.Substring(start, Limits.NameLength);
        }

        string word = From(start).Text;
        if (!word.All(Printable.IsPrintableAscii))
        {
            string message = $"'{word}' is not a name: a name has only ASCII letters, digits and '_'.";
            reporter.Report(DiagnosticKinds.BadToken, From(start), message);
        }

        return word;
    }

    private (TokenKind Kind, string Text, decimal Value) ReadNumber()
    {
        int start = _at;
        string word = ReadWord(isNumber: true);
        if (NumberLiterals.Duration(word) is { } milliseconds)
        {
            return (TokenKind.Duration, word, milliseconds);
        }

        if (NumberLiterals.Number(word) is { } value)
        {
            return (TokenKind.Number, word, value);
        }

        string message = $"'{word}' is not a number such as 42, 1.5, 0x2A or 0b101, nor a duration such as 500ms or 2s.";
        reporter.Report(DiagnosticKinds.BadToken, From(start), message);

        // One is right in more places than any other number, so few mistakes follow from it.
        return (TokenKind.Number, word, 1);
    }

    private string ReadString(char quote)
    {
        int start = _at++;
        while (_at < _end && Peek(0) != quote && !IsLineEnd(Peek(0)))
        {
            bool isEscape = Peek(0) == '\\' && _at + 1 < _end && !IsLineEnd(Peek(1));
            _at += isEscape ? 2 : 1;
        }

        string value = Escapes.Resolve(From(start + 1), reporter);
        if (Peek(0) == quote)
        {
            _at++;
        }
        else
        {
            reporter.Report(DiagnosticKinds.BadToken, From(start), $"This string is not closed with {quote} on its line.");
        }

        return value;
    }

    private string ReadSymbol()
    {
        int index = 0;
        while (!At(Symbols[index]))
        {
            index++;
        }

        _at += Symbols[index].Length;
        return Symbols[index];
    }

    private bool At(string symbol) => symbol[0] == Peek(0) && (symbol.Length == 1 || symbol[1] == Peek(1));
}
