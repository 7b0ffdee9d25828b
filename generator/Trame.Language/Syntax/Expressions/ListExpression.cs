using Trame.Language.Text;

namespace Trame.Language.Syntax;

internal sealed record ListExpression(SourceSpan Span, IReadOnlyList<Expression> Elements) : Expression(Span)
{
    public override int Height { get; } = Above(Elements);
}
