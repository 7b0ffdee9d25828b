using System.Globalization;
using System.Text;
using Trame.Language.Diagnostics;
using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>Splits a stretch of a spec into tokens. What it cannot read it reports and steps over.</summary>
internal sealed class Lexer(SourceSpan stretch, Reporter reporter)
{
    private static readonly string[] Symbols = ".. == != <= >= && || => { } ( ) [ ] ; , : = . | + - * / % < > ! ? &".Split(' ');

    private readonly string _text = stretch.File.Text;
    private readonly int _end = stretch.Start + stretch.Length;
    private readonly List<Token> _tokens = [];
    private readonly StringBuilder _doc = new();
    private int _at = stretch.Start;

    public List<Token> Run()
    {
        while (_at < _end && !reporter.IsFull)
        {
            char current = _text[_at];
            if (char.IsWhiteSpace(current) || current is '\uFEFF' or '\u200B' or '\u00AD' or '\u001A')
            {
                _at++;
            }
            else if (current == '/' && Peek(1) is '/' or '*')
            {
                ReadComment();
            }
            else if (current is '"' or '\'')
            {
                ReadString(current);
            }
            else if (char.IsLetterOrDigit(current) || current == '_')
            {
                ReadWord();
            }
            else
            {
                ReadSymbol();
            }
        }

        Add(TokenKind.End, "", _at);
        return _tokens;
    }

    private static decimal? ParseNumber(string text)
    {
        text = text.Replace("_", "");
        string digits = text.Length > 2 ? text.Substring(2) : "";
        return text.Length > 2 && text[0] == '0' && text[1] is 'x' or 'X'
            ? ulong.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ulong hex)
                ? hex
                : null
            : text.StartsWith("0b", StringComparison.Ordinal)
                ? digits.Length is > 0 and <= 64 && digits.All(digit => digit is '0' or '1')
                    ? Convert.ToUInt64(digits, 2)
                    : null
                : text.Length <= 28
                && decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal number)
                    ? number
                    : null;
    }

    private char Peek(int ahead) => _at + ahead < _end ? _text[_at + ahead] : '\0';

    private SourceSpan From(int start) => new(stretch.File, start, _at - start);

    private void Add(TokenKind kind, string text, int start, decimal value = 0)
    {
        _tokens.Add(new(kind, text, From(start), _doc.ToString(), value));
        _doc.Clear();
    }

    private void ReadComment()
    {
        int start = _at;
        if (Peek(1) == '*')
        {
            int close = _text.IndexOf("*/", _at + 2, _end - _at - 2, StringComparison.Ordinal);
            _at = close < 0 ? _end : close + 2;
            if (close < 0)
            {
                reporter.Report(DiagnosticKinds.BadToken, From(start) with { Length = 2 }, "This comment is never closed with '*/'.");
            }

            return;
        }

        bool isDoc = Peek(2) == '/' && Peek(3) != '/';
        while (_at < _end && _text[_at] is not ('\r' or '\n'))
        {
            _at++;
        }

        if (isDoc && _text.Substring(start + 3, _at - start - 3).Replace('\t', ' ').Trim() is { Length: > 0 } line)
        {
            _doc.Append(_doc.Length > 0 ? " " : "").Append(Printable.Of(line));
        }
    }

    private void ReadWord()
    {
        int start = _at;
        bool isNumber = char.IsDigit(_text[_at]);
        while (char.IsLetterOrDigit(Peek(0)) || Peek(0) == '_' || (isNumber && Peek(0) == '.' && char.IsDigit(Peek(1))))
        {
            _at++;
        }

        string word = _text.Substring(start, Math.Min(_at - start, Limits.NameLength));
        if (_at - start > Limits.NameLength)
        {
            reporter.Report(DiagnosticKinds.Limit, From(start), $"A name or number has at most {Limits.NameLength} characters.");
        }
        else if (word.Any(character => character > '\u007F'))
        {
            reporter.Report(
                DiagnosticKinds.BadToken,
                From(start),
                $"'{word}' is not a name: a name has only ASCII letters, digits and '_'."
            );
        }

        if (isNumber)
        {
            AddNumber(word, start);
        }
        else
        {
            Add(TokenKind.Name, word, start);
        }
    }

    private void AddNumber(string word, int start)
    {
        string count = word.TrimEnd('m', 's', 'i', 'n', 'h');
        int unit = word.Substring(count.Length) switch
        {
            "ms" => 1,
            "s" => 1000,
            "min" => 60_000,
            "h" => 3_600_000,
            _ => 0,
        };
        if (unit > 0 && ParseNumber(count) is { } duration and <= 1_000_000)
        {
            Add(TokenKind.Duration, word, start, duration * unit);
            return;
        }

        decimal? value = ParseNumber(word);
        if (value is null)
        {
            reporter.Report(
                DiagnosticKinds.BadToken,
                From(start),
                $"'{word}' is not a number such as 42, 1.5, 0x2A or 0b101, nor a duration such as 500ms or 2s."
            );
        }

        Add(TokenKind.Number, word, start, value ?? 1);
    }

    private void ReadString(char quote)
    {
        int start = _at++;
        while (_at < _end && _text[_at] != quote && _text[_at] is not ('\r' or '\n'))
        {
            _at += _text[_at] == '\\' && _at + 1 < _end && Peek(1) is not ('\r' or '\n') ? 2 : 1;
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

        Add(TokenKind.String, value, start);
    }

    private void ReadSymbol()
    {
        int start = _at;
        string? symbol = Array.Find(Symbols, candidate => candidate[0] == Peek(0) && (candidate.Length == 1 || candidate[1] == Peek(1)));
        _at += symbol?.Length ?? 1;
        if (symbol is not null)
        {
            Add(TokenKind.Symbol, symbol, start);
            return;
        }

        string hint = _text[start] switch
        {
            '«' or '»' => " Write strings between straight quotes: whether the spaces inside guillemets count cannot be told.",
            '#' => " A comment starts with //.",
            _ => "",
        };
        reporter.Report(
            DiagnosticKinds.BadToken,
            From(start),
            $"The character '{_text[start]}' (U+{(int)_text[start]:X4}) means nothing here.{hint}"
        );
    }
}
