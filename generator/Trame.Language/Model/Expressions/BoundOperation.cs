using Trame.Language.Operations;

namespace Trame.Language.Model;

/// <summary>An operator or a built-in function, with its operands.</summary>
internal sealed record BoundOperation(Operation Operation, Seq<BoundExpression> Operands, ExpressionType Type) : BoundExpression(Type)
{
    public override IEnumerable<BoundExpression> Parts => Operands;
}
