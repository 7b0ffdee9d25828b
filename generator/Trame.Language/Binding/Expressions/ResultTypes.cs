using Trame.Language.Model;
using Trame.Language.Operations;

namespace Trame.Language.Binding.Expressions;

/// <summary>Works out what an operation gives, from the signatures that its operands fit.</summary>
internal static class ResultTypes
{
    /// <summary>Whether a value of a type can serve where these kinds are due. That it may be none shows only when it runs.</summary>
    public static bool Fits(ExpressionType type, ValueKinds due) =>
        type.PresentKinds == ValueKinds.Nothing || type.CanBe(due & ~ValueKinds.Absent);

    /// <param name="operation">The operation.</param>
    /// <param name="operands">The type of each operand, or null for one that is not bound yet.</param>
    public static List<Signature> Fitting(OperationInfo operation, IReadOnlyList<ExpressionType?> operands) =>
        [.. operation.Signatures.Where(signature => Takes(signature, operands))];

    public static ExpressionType Of(OperationInfo operation, List<Signature> fitting, IReadOnlyList<ExpressionType> operands)
    {
        ExpressionType result = ExpressionType.AnyOf(fitting.Select(signature => Of(operation.Operation, signature.Result, operands)));
        bool canStop = operands.Where((operand, index) => operand.CanBeAbsent && operation.StopsAtAbsent(index)).Any();
        return canStop && !operation.IsTest ? result.OrAbsent() : result;
    }

    private static bool Takes(Signature signature, IReadOnlyList<ExpressionType?> operands)
    {
        for (int index = 0; index < operands.Count; index++)
        {
            if (operands[index] is { } bound && !Fits(bound, signature.Operands[index]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The table gives kinds alone. These operations also pass on which enum, message or elements their operands have.</summary>
    private static ExpressionType Of(Operation operation, ValueKinds result, IReadOnlyList<ExpressionType> operands) =>
        (operation, result) switch
        {
            (Operation.Choose, _) => operands[1].Or(operands[2]),
            (Operation.Index, _) => operands[0].Element().OrAbsent(),
            (Operation.Decode, _) => operands[0].OrAbsent(),
            (Operation.Range, _) => ExpressionType.ListOf(ExpressionType.Number),
            (Operation.Rights, _) => ExpressionType.ListOf(new ExpressionType(ValueKinds.Cell)),
            (Operation.Split or Operation.Roles, _) => ExpressionType.ListOf(ExpressionType.Text),
            (Operation.Add or Operation.Slice, ValueKinds.List) => ListOfAllElements(operands),
            _ => new ExpressionType(result),
        };

    private static ExpressionType ListOfAllElements(IEnumerable<ExpressionType> lists) =>
        ExpressionType.ListOf(ExpressionType.AnyOf(lists.Select(list => list.Element())));
}
