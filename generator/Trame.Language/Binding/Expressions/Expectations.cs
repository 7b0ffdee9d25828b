using Trame.Language.Model;
using Trame.Language.Operations;

namespace Trame.Language.Binding.Expressions;

/// <summary>Says what is expected of one operand of an operation, given those that are bound already.</summary>
internal static class Expectations
{
    /// <param name="operation">The operation.</param>
    /// <param name="index">Which operand.</param>
    /// <param name="operands">The type of each operand, or null for one that is not bound yet.</param>
    /// <param name="result">What is expected of the operation itself.</param>
    public static ExpressionType Of(OperationInfo operation, int index, IReadOnlyList<ExpressionType?> operands, ExpressionType result)
    {
        ExpressionType? byNeighbour = (operation.Operation, index) switch
        {
            (Operation.Equal or Operation.NotEqual, _) => operands[1 - index],
            (Operation.Choose, > 0) => result.IsUnknown ? operands[index == 1 ? 2 : 1] : result,
            (Operation.Contains, 0) when operands[1] is { } element => ExpressionType.ListOf(element).Or(ExpressionType.Text),
            (Operation.Contains, 1) when operands[0]?.IsOnly(ValueKinds.List) == true => operands[0]?.Element(),
            (Operation.ToNumber, _) => ExpressionType.Number.Or(ExpressionType.Text),
            (Operation.Index, 0) => ExpressionType.ListOf(result),
            (Operation.Add, _) when operands[1 - index]?.IsOnly(ValueKinds.List) == true => operands[1 - index],
            _ => null,
        };
        return byNeighbour ?? BySignature(operation, index, operands);
    }

    private static ExpressionType BySignature(OperationInfo operation, int index, IReadOnlyList<ExpressionType?> operands)
    {
        IEnumerable<ValueKinds> due = ResultTypes.Fitting(operation, operands).Select(signature => signature.Operands[index]);
        return new ExpressionType(due.Aggregate(ValueKinds.Nothing, (all, kinds) => all | kinds));
    }
}
