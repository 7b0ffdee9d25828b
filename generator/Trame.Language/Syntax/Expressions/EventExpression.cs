using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary><c>event Ring</c>, which stands only as a pattern.</summary>
internal sealed record EventExpression(SourceSpan Span, Expression Message) : Expression(Span)
{
    public override int Height { get; } = Above([Message]);
}
