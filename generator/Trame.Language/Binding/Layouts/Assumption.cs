using Trame.Language.Model;
using Trame.Language.Operations;

namespace Trame.Language.Binding.Layouts;

/// <summary>What is supposed of some fields of a message, to see whether its requirements could still hold.</summary>
internal sealed class Assumption
{
    private static readonly Span False = new(0, 0);
    private static readonly Span True = new(1, 1);
    private static readonly Span Either = new(0, 1);

    private readonly Dictionary<string, Span> _values = [];
    private readonly Dictionary<string, bool> _presences = [];

    /// <summary>A member counts as its number, and a flag as 0 or 1.</summary>
    public Assumption Between(string field, decimal low, decimal high)
    {
        _values[field] = new Span(low, high);
        return this;
    }

    public Assumption Present(string field, bool isPresent)
    {
        _presences[field] = isPresent;
        return this;
    }

    /// <returns>Null when that depends on more than is supposed.</returns>
    public bool? Keeps(IEnumerable<Requirement> requirements)
    {
        List<Span> truths = [.. requirements.Select(requirement => Truth(requirement.Condition))];
        return truths.Contains(False) ? false
            : truths.TrueForAll(truth => truth == True) ? true
            : null;
    }

    private static Span Flag(bool isTrue, bool isFalse) =>
        isTrue ? True
        : isFalse ? False
        : Either;

    private static Span Not(Span truth) => new(1 - truth.High, 1 - truth.Low);

    private static Span Less(Span left, Span right) => Flag(left.High < right.Low, left.Low >= right.High);

    private static Span Equal(Span left, Span right) => Flag(left.IsPoint && left == right, left.High < right.Low || right.High < left.Low);

    private static Span? Apply(Operation operation, Span left, Span right) =>
        operation switch
        {
            Operation.Equal => Equal(left, right),
            Operation.NotEqual => Not(Equal(left, right)),
            Operation.Less => Less(left, right),
            Operation.Greater => Less(right, left),
            Operation.LessOrEqual => Not(Less(right, left)),
            Operation.GreaterOrEqual => Not(Less(left, right)),
            _ when !left.IsPoint || !right.IsPoint || Math.Max(Math.Abs(left.Low), Math.Abs(right.Low)) > int.MaxValue => null,
            Operation.Add => Span.Of(left.Low + right.Low),
            Operation.Subtract => Span.Of(left.Low - right.Low),
            Operation.Remainder when right.Low != 0 => Span.Of(left.Low % right.Low),
            Operation.BitAnd => Span.Of((long)left.Low & (long)right.Low),
            _ => null,
        };

    private Span Truth(BoundExpression condition) => Evaluate(condition) ?? Either;

    /// <returns>Null when nothing is known of it.</returns>
    private Span? Evaluate(BoundExpression expression) =>
        expression switch
        {
            BoundLiteral { Value: NumberConstant number } => Span.Of(number.Value),
            BoundLiteral { Value: MemberConstant member } => Span.Of(member.Value),
            BoundLiteral { Value: FlagConstant flag } => flag.Value ? True : False,
            BoundField { Target: null } field when _values.TryGetValue(field.Name, out Span known) => known,
            BoundOperation operation => Evaluate(operation.Operation, [.. operation.Operands]),
            _ => null,
        };

    private Span? Evaluate(Operation operation, BoundExpression[] operands) =>
        (operation, operands) switch
        {
            (Operation.Has, [BoundField { Target: null } field]) when _presences.TryGetValue(field.Name, out bool isThere) => Flag(
                isThere,
                !isThere
            ),
            (Operation.Not, [var only]) => Not(Truth(only)),
            (Operation.And, _) => operands
                .Select(Truth)
                .Aggregate((all, next) => new Span(Math.Min(all.Low, next.Low), Math.Min(all.High, next.High))),
            (Operation.Or, _) => operands
                .Select(Truth)
                .Aggregate((any, next) => new Span(Math.Max(any.Low, next.Low), Math.Max(any.High, next.High))),
            (_, [var first, var second]) when Evaluate(first) is { } left && Evaluate(second) is { } right => Apply(operation, left, right),
            _ => null,
        };

    private readonly record struct Span(decimal Low, decimal High)
    {
        public bool IsPoint => Low == High;

        public static Span Of(decimal value) => new(value, value);
    }
}
