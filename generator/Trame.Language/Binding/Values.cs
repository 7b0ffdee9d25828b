using Trame.Language.Diagnostics;
using Trame.Language.Operations;
using Trame.Language.Syntax;
using Trame.Language.Text;
using Trame.Text;

namespace Trame.Language.Binding;

/// <summary>Reads constant expressions. Each method reports what it cannot read, and then gives null.</summary>
internal sealed class Values(Reporter reporter, Func<string, Expression?> findConstant)
{
    public Reporter Reporter { get; } = reporter;

    /// <summary>The expression, or the value of the constant that it names.</summary>
    public Expression Resolve(Expression expression) =>
        expression is NameExpression name ? findConstant(name.Name) ?? expression : expression;

    public decimal? TryNumber(Expression expression) =>
        Resolve(expression) switch
        {
            NumberExpression number => number.Token.Value,
            OperatorExpression { Operator: Operation.Negate } negated when negated.Operands[0] is NumberExpression number => -number
                .Token
                .Value,
            _ => null,
        };

    public decimal? Number(Expression expression) => TryNumber(expression) ?? Wrong<decimal?>(expression, "a number");

    public decimal? Whole(Expression expression, decimal min, decimal max) =>
        TryNumber(expression) is { } number && number % 1 == 0 && number >= min && number <= max
            ? decimal.Truncate(number)
            : Wrong<decimal?>(expression, $"a whole number from {Printable.Number(min)} to {Printable.Number(max)}");

    public int? Integer(Expression expression, int min, int max) => (int?)Whole(expression, min, max);

    /// <summary><c>4</c> or <c>1..4</c>. Going past <paramref name="limit"/> is a matter of limits, not of sense.</summary>
    public (int Min, int Max)? Size(Expression expression, int lowest, int limit)
    {
        IReadOnlyList<Expression> ends = expression is OperatorExpression { Operator: Operation.Range } range
            ? range.Operands
            : [expression, expression];
        if (TryNumber(ends[1]) > limit)
        {
            Reporter.Report(DiagnosticKinds.Limit, ends[1].Span, $"The limit here is {limit}.");
            return null;
        }

        return Integer(ends[0], ends[0] == ends[1] ? 1 : lowest, limit) is { } min && Integer(ends[1], Math.Max(min, 1), limit) is { } max
            ? (min, max)
            : null;
    }

    public bool? Flag(Expression expression) => Word(expression, "true", "false") is { } word ? word == "true" : null;

    public string? Word(Expression expression, params string[] words) =>
        expression is NameExpression name && words.Contains(name.Name)
            ? name.Name
            : Wrong<string>(
                expression,
                Printable.OneOf(words),
                expression is NameExpression typed ? Spelling.Suggest(typed.Name, words) : ""
            );

    public string? String(Expression expression) =>
        Resolve(expression) is StringExpression text ? text.Value : Wrong<string>(expression, "text between quotes");

    /// <summary>A duration, in ticks.</summary>
    public long? Duration(Expression expression) =>
        Resolve(expression) is DurationExpression { Milliseconds: <= 86_400_000 } duration
            ? (long)(duration.Milliseconds * TimeSpan.TicksPerMillisecond)
            : Wrong<long?>(expression, "a duration of at most 24h, such as 500ms or 2s");

    /// <summary>Bytes, one in each character.</summary>
    public string? Bytes(Expression expression)
    {
        switch (Resolve(expression))
        {
            case StringExpression text
                when text.Span.File.Text.Substring(text.Span.Start, text.Span.Length).Any(character => character > '\u007F'):
                return Wrong<string>(
                    expression,
                    "ASCII",
                    @" Which bytes an accent stands for depends on the device: write them, as in \xE9."
                );
            case StringExpression text:
                return text.Value.Length <= Limits.FieldBytes
                    ? text.Value
                    : Wrong<string>(expression, $"at most {Limits.FieldBytes} bytes");
            case NumberExpression { Token: { IsHex: true, Value: <= 0xFF, Text.Length: <= 4 } token }:
                return ((char)token.Value).ToString();
            case NameExpression name when ControlNames.CodeOf(name.Name) is { } code:
                return code.ToString();
            case JoinExpression join:
                List<string?> parts = [.. join.Parts.Select(Bytes)];
                return parts.Contains(null) ? null
                    : parts.Sum(part => part?.Length) > Limits.FrameBytes ? Wrong<string>(expression, $"at most {Limits.FrameBytes} bytes")
                    : string.Concat(parts);
            default:
                return Wrong<string>(
                    expression,
                    "bytes such as STX, \"text\" or 0x02",
                    expression is NumberExpression ? " Write each byte on its own: 0x12 0x34." : ""
                );
        }
    }

    public char? Byte(Expression expression) =>
        Bytes(expression) switch
        {
            null => null,
            { Length: 1 } single => single[0],
            _ => Wrong<char?>(expression, "one byte"),
        };

    /// <summary>One or more spellings between bars.</summary>
    public List<string>? Spellings(Expression expression)
    {
        List<string?> spellings = [.. Choices(expression).Select(Bytes)];
        return spellings.Contains(null) ? null
            : spellings.Count > Limits.Spellings || spellings.Distinct().Count() < spellings.Count
                ? Wrong<List<string>>(expression, $"up to {Limits.Spellings} different spellings")
            : [.. spellings.OfType<string>()];
    }

    public static IReadOnlyList<Expression> Choices(Expression expression) =>
        expression is AlternativesExpression alternatives ? alternatives.Choices : [expression];

    public T? Wrong<T>(Expression expression, string expected, string hint = "")
    {
        Reporter.Report(DiagnosticKinds.BadValue, expression.Span, $"Expected {expected}.{hint}");
        return default;
    }
}
