using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Operations;
using Trame.Language.Syntax;
using Trame.Language.Text;
using Trame.Text;

namespace Trame.Language.Binding;

/// <summary>
/// Holds a module's constants, and reads what must be a literal or the name of one. Each method reports what it cannot read, and
/// then gives null.
/// </summary>
internal sealed class ConstantReader(Reporter reporter, NameRecorder index, UnknownNames unknown)
{
    private const string SomeBytes = "bytes such as STX, \"text\" or 0x02";
    private const int LongestDurationInMilliseconds = 24 * 60 * 60 * 1000;
    private const char LastAscii = '\u007F';

    private readonly Dictionary<string, Expression> _values = [];

    public Reporter Reporter { get; } = reporter;

    public IEnumerable<string> Names => _values.Keys;

    /// <summary>What stands between bars, or the expression alone.</summary>
    public static IReadOnlyList<Expression> Choices(Expression expression) =>
        expression is AlternativesExpression alternatives ? alternatives.Choices : [expression];

    /// <summary>Both sides of <c>..</c>, or the expression as both.</summary>
    public static (Expression First, Expression Last) Ends(Expression expression) =>
        expression is OperatorExpression { Operator: Operation.Range, Operands: [var first, var last] }
            ? (first, last)
            : (expression, expression);

    public bool IsConstant(string name) => _values.ContainsKey(name);

    public void Declare(IReadOnlyList<ConstDeclaration> constants)
    {
        foreach (ConstDeclaration constant in constants)
        {
            Token name = constant.Name;
            if (name.IsBytes)
            {
                string message = $"'{name.Text}' is already a control character, and cannot name a constant.";
                Reporter.Report(DiagnosticKinds.Duplicate, name.Span, message);
            }
            else if (IsLiteral(constant.Value))
            {
                // One that names another is left out, so that no constant can lead back to itself.
                _values[name.Text] = constant.Value;
            }
        }

        foreach (ConstDeclaration broken in constants.Where(constant => !IsLiteral(Resolve(constant.Value))))
        {
            unknown.Excuse(broken.Name.Text);
        }
    }

    /// <summary>The value of a declared constant.</summary>
    public Constant ValueOf(ConstDeclaration constant)
    {
        if (IsLiteral(Resolve(constant.Value)))
        {
            return Any(constant.Value);
        }

        // This is the mistake for which the constant's uses are excused, so it is never excused itself.
        ReportExpected(constant.Value, SomeBytes);
        return new NoneConstant();
    }

    /// <summary>The expression, or the value of the constant that it names.</summary>
    public Expression Resolve(Expression expression)
    {
        if (expression is not NameExpression name)
        {
            return expression;
        }

        index.Use(name.Span, NameKind.Constant, name.Name);
        return _values.TryGetValue(name.Name, out Expression? value) ? value : expression;
    }

    /// <summary>Puts the constants of an expression into the index, where a mistake keeps it from being read.</summary>
    public void NoteUses(SyntaxNode unread)
    {
        foreach (NameExpression name in unread.Walk().OfType<NameExpression>())
        {
            Resolve(name);
        }
    }

    /// <summary>A number, a duration, or bytes as text.</summary>
    public Constant Any(Expression expression)
    {
        if (TryNumber(expression) is { } number)
        {
            return new NumberConstant(number);
        }

        return Resolve(expression) is DurationExpression
            ? new DurationConstant(Duration(expression) ?? TimeSpan.Zero)
            : new TextConstant(Bytes(expression) ?? "");
    }

    /// <summary>Unlike the others, this reports nothing.</summary>
    public decimal? TryNumber(Expression expression) => NumberIn(Resolve(expression));

    public decimal? Number(Expression expression)
    {
        decimal? number = TryNumber(expression);
        if (number is null)
        {
            Refuse(expression, "a number");
        }

        return number;
    }

    public decimal? Whole(Expression expression, decimal min, decimal max)
    {
        if (TryNumber(expression) is { } number && IsWholeBetween(number, min, max))
        {
            return decimal.Truncate(number);
        }

        Refuse(expression, $"a whole number from {Printable.Number(min)} to {Printable.Number(max)}");
        return null;
    }

    public int? Integer(Expression expression, int min, int max) => (int?)Whole(expression, min, max);

    /// <summary><c>4</c> or <c>1..4</c>. Going past <paramref name="limit"/> is a matter of limits, not of sense.</summary>
    public (int Min, int Max)? Size(Expression expression, int lowest, int limit)
    {
        (Expression first, Expression last) = Ends(expression);
        if (TryNumber(last) > limit)
        {
            Reporter.Report(DiagnosticKinds.Limit, last.Span, $"The limit here is {limit}.");
            return null;
        }

        // Only a range may start at nothing.
        bool isRange = !ReferenceEquals(first, last);
        if (Integer(first, isRange ? lowest : 1, limit) is not { } min)
        {
            return null;
        }

        return Integer(last, Math.Max(min, 1), limit) is { } max ? (min, max) : null;
    }

    /// <summary>One of some words, written as it is: no constant can stand for it.</summary>
    public string? Word(Expression expression, params string[] words)
    {
        string? written = (expression as NameExpression)?.Name;
        if (words.Contains(written))
        {
            return written;
        }

        ReportExpected(expression, Printable.OneOf(words), written is null ? "" : Spelling.Suggest(written, words));
        return null;
    }

    public string? String(Expression expression)
    {
        if (Resolve(expression) is StringExpression text)
        {
            return text.Value;
        }

        Refuse(expression, "text between quotes");
        return null;
    }

    public TimeSpan? Duration(Expression expression)
    {
        if (Resolve(expression) is DurationExpression { Milliseconds: <= LongestDurationInMilliseconds } duration)
        {
            return new TimeSpan((long)(duration.Milliseconds * TimeSpan.TicksPerMillisecond));
        }

        Refuse(expression, "a duration of at most 24h, such as 500ms or 2s");
        return null;
    }

    /// <summary>Bytes, one in each character.</summary>
    public string? Bytes(Expression expression)
    {
        switch (Resolve(expression))
        {
            case StringExpression text:
                return BytesOf(text, expression);
            case JoinExpression join:
                return BytesOf(join, expression);
            case NumberExpression { Token: var token } when IsOneByte(token):
                return ((char)token.Value).ToString();
            case NameExpression name when ControlNames.CodeOf(name.Name) is { } code:
                return code.ToString();
            default:
                Refuse(expression, SomeBytes, expression is NumberExpression ? " Write each byte on its own: 0x12 0x34." : "");
                return null;
        }
    }

    public char? Byte(Expression expression)
    {
        string? bytes = Bytes(expression);
        if (bytes is { Length: not 1 })
        {
            Refuse(expression, "one byte");
            return null;
        }

        return bytes?[0];
    }

    /// <summary>One or more spellings between bars.</summary>
    public List<string>? Spellings(Expression expression)
    {
        if (EachAsBytes(Choices(expression)) is not { } spellings)
        {
            return null;
        }

        if (spellings.Count > Limits.Spellings || spellings.Distinct().Count() < spellings.Count)
        {
            Refuse(expression, $"up to {Limits.Spellings} different spellings");
            return null;
        }

        return spellings;
    }

    /// <summary>Reports that a value is not what is expected, unless it names a constant that a mistake has hidden.</summary>
    public void Refuse(Expression expression, string expected, string hint = "")
    {
        if (expression is NameExpression name && IsHidden(name.Name))
        {
            Reporter.FailSilently();
        }
        else
        {
            ReportExpected(expression, expected, hint);
        }
    }

    /// <summary>Whether a name may be that of a constant which is broken, or in a file that is missing.</summary>
    public bool IsHidden(string name) => !IsConstant(name) && ControlNames.CodeOf(name) is null && unknown.IsExcused(name, NameReach.Spec);

    private static bool IsLiteral(Expression value) =>
        value switch
        {
            StringExpression or JoinExpression or DurationExpression => true,
            NameExpression name => ControlNames.CodeOf(name.Name) is not null,
            _ => NumberIn(value) is not null,
        };

    private static decimal? NumberIn(Expression value) =>
        value switch
        {
            NumberExpression number => number.Token.Value,
            OperatorExpression { Operator: Operation.Negate, Operands: [NumberExpression number] } => -number.Token.Value,
            _ => null,
        };

    private static bool IsWholeBetween(decimal number, decimal min, decimal max) => number % 1 == 0 && number >= min && number <= max;

    // 0x0002 was surely meant as two bytes, in an order that cannot be told.
    private static bool IsOneByte(Token number) => number.IsHex && number.Value <= byte.MaxValue && number.Text.Length <= "0xFF".Length;

    private string? BytesOf(StringExpression text, Expression place)
    {
        // What was written is looked at, since an escape such as \xE9 is fine.
        if (text.Span.Text.Any(character => character > LastAscii))
        {
            Refuse(place, "ASCII", @" Which bytes an accent stands for depends on the device: write them, as in \xE9.");
            return null;
        }

        if (text.Value.Length > Limits.FieldBytes)
        {
            Refuse(place, $"at most {Limits.FieldBytes} bytes");
            return null;
        }

        return text.Value;
    }

    private string? BytesOf(JoinExpression join, Expression place)
    {
        if (EachAsBytes(join.Parts) is not { } parts)
        {
            return null;
        }

        if (parts.Sum(part => part.Length) > Limits.FrameBytes)
        {
            Refuse(place, $"at most {Limits.FrameBytes} bytes");
            return null;
        }

        return string.Concat(parts);
    }

    /// <summary>Reads them all, so that each mistake is reported, and gives null if there is one.</summary>
    private List<string>? EachAsBytes(IReadOnlyList<Expression> expressions)
    {
        List<string> read = [.. expressions.Select(Bytes).OfType<string>()];
        return read.Count == expressions.Count ? read : null;
    }

    private void ReportExpected(Expression expression, string expected, string hint = "") =>
        Reporter.Report(DiagnosticKinds.BadValue, expression.Span, $"Expected {expected}.{hint}");
}
