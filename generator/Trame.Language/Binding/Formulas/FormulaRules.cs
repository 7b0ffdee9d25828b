using Trame.Language.Binding.Expressions;
using Trame.Language.Model;
using Trame.Language.Operations;

namespace Trame.Language.Binding.Formulas;

/// <summary>What a formula may not do, though its types fit: all that could fail in a decoder, or take it long.</summary>
internal static class FormulaRules
{
    private const int MostDecimals = 28;

    /// <summary>A divisor nearer to zero than this could make any quotient overflow.</summary>
    private const double SmallestDivisor = 1e-20;

    /// <summary>The kinds that a formula can compare, choose between, or have a list of.</summary>
    private static readonly ValueKinds[] PlainKinds =
    [
        ValueKinds.Number,
        ValueKinds.Text,
        ValueKinds.Member,
        ValueKinds.Moment,
        ValueKinds.Date,
        ValueKinds.Time,
    ];

    /// <summary>Why a formula cannot have this operation, or null if it can.</summary>
    public static string? Objection(BoundOperation operation)
    {
        OperationInfo row = OperationTable.Of(operation.Operation);
        string name = TypeWords.NameOf(row);
        List<ExpressionType> operands = [.. operation.Operands.Select(operand => operand.Type)];
        if (row.IsForScenariosOnly)
        {
            return $"{name} is for scenarios, and has no place in a formula.";
        }

        return operation.Operation switch
        {
            Operation.And or Operation.Or or Operation.Not => Unless(operands.All(IsFlag), $"{name} takes conditions."),
            Operation.Has => Unless(
                operands[0].CanBeAbsent && IsPresent(operands[0]),
                "has() takes one field that is optional or an alternative."
            ),
            Operation.Equal or Operation.NotEqual => Unless(
                AreAlike(operands[0], operands[1]) && (operands.All(IsPresent) || operands.All(operand => operand.CanBeAbsent)),
                "A formula compares numbers, conditions, texts, dates, members of one enum, or an optional value with none."
            ),
            Operation.Less or Operation.LessOrEqual or Operation.Greater or Operation.GreaterOrEqual => Unless(
                AreAlike(operands[0], operands[1]) && operands.All(IsPresent),
                $"In a formula, {name} takes two numbers or two dates."
            ),
            Operation.Choose => Unless(
                IsFlag(operands[0]) && AreAlike(operands[1], operands[2]),
                "'? :' takes a condition, then two values of one kind."
            ),
            Operation.Size => Unless(
                operands[0].IsOnly(ValueKinds.Text) || IsPlainList(operands[0]) || IsRepeatedField(operation.Operands[0]),
                "size() takes one repeated field, text or bytes."
            ),
            Operation.Contains when operands[0].CanBe(ValueKinds.List) => Unless(
                IsPlainList(operands[0]) && AreAlike(operands[0].Element(), operands[1]),
                "In a formula, contains() takes a list of numbers, texts, dates or members, and one of that kind."
            ),
            Operation.Index => Unless(
                IsPlainList(operands[0]) && IsWhole(operands[1]),
                "In a formula, an index is a whole number, into a list of numbers, texts, dates or members."
            ),
            Operation.Contains or Operation.StartsWith or Operation.ToNumber => Unless(
                operands.All(operand => operand.IsOnly(ValueKinds.Text)),
                $"In a formula, {name} takes text or bytes."
            ),
            Operation.Slice or Operation.Code => Unless(
                operands[0].IsOnly(ValueKinds.Text) && operands.Skip(1).All(place => IsWhole(place) || !IsPresent(place)),
                $"In a formula, {name} takes text or bytes, and places that are whole numbers."
            ),
            _ => ObjectionToArithmetic(operation.Operation, name, operands),
        };
    }

    private static string? ObjectionToArithmetic(Operation operation, string name, List<ExpressionType> operands)
    {
        if (!operands.All(operand => operand.IsOnly(ValueKinds.Number)))
        {
            return $"In a formula, {name} takes numbers.";
        }

        NumberRange? last = operands[operands.Count - 1].Range;
        return operation switch
        {
            Operation.Divide or Operation.Remainder => Unless(
                last is { Low: > SmallestDivisor } or { High: < -SmallestDivisor },
                $"{name} takes two numbers, of which the second can never be zero."
            ),
            Operation.BitAnd => Unless(operands.All(IsWhole), "'&' takes two whole numbers."),
            Operation.Pow10 => Unless(
                last is { IsWhole: true, Magnitude: <= MostDecimals },
                "pow10() takes one whole number that stays between -28 and 28. Give its fields a 'min' and a 'max'."
            ),
            Operation.Round => Unless(
                last is { IsWhole: true, Low: >= 0, High: <= MostDecimals },
                "round() takes a number, and 0 to 28 decimals."
            ),
            _ => null,
        };
    }

    private static string? Unless(bool isSound, string objection) => isSound ? null : objection;

    private static bool IsFlag(ExpressionType type) => type.Kinds == ValueKinds.Flag;

    private static bool IsPresent(ExpressionType type) => type.PresentKinds != ValueKinds.Nothing;

    private static bool IsWhole(ExpressionType type) => type is { PresentKinds: ValueKinds.Number, Range.IsWhole: true };

    private static bool IsRepeatedField(BoundExpression value) => value is BoundField { Type.Kinds: ValueKinds.List };

    private static bool IsPlain(ExpressionType type) => PlainKinds.Contains(type.PresentKinds) && type.Enums.Count <= 1;

    private static bool IsPlainList(ExpressionType type) => type.Kinds == ValueKinds.List && IsPlain(type.Element());

    /// <summary>Whether one variable of a decoder could hold either. A condition is never absent.</summary>
    private static bool AreAlike(ExpressionType left, ExpressionType right)
    {
        ExpressionType either = left.Or(right);
        return IsFlag(either) || IsPlain(either);
    }
}
