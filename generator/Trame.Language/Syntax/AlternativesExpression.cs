using Trame.Language.Text;

namespace Trame.Language.Syntax;

internal sealed record AlternativesExpression(SourceSpan Span, List<Expression> Choices) : Expression(Span)
{
    public override int Height { get; } = Above(Choices);
}
