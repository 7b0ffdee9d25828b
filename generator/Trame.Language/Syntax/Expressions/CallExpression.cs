using Trame.Language.Text;

namespace Trame.Language.Syntax;

internal sealed record CallExpression(SourceSpan Span, Token Name, IReadOnlyList<Expression> Arguments) : Expression(Span)
{
    public override int Height { get; } = Above(Arguments);
}
