using Trame.Language.Operations;
using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>A prefix or infix operator, <c>?:</c>, <c>..</c> or <c>[]</c>.</summary>
internal sealed record OperatorExpression(SourceSpan Span, Operation Operator, IReadOnlyList<Expression> Operands) : Expression(Span)
{
    public override int Height { get; } = Above(Operands);
}
