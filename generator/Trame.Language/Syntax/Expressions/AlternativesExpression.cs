using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary><c>a | b</c></summary>
internal sealed record AlternativesExpression(SourceSpan Span, IReadOnlyList<Expression> Choices) : Expression(Span)
{
    public override int Height { get; } = Above(Choices);
}
