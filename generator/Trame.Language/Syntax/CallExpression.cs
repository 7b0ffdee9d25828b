using Trame.Language.Text;

namespace Trame.Language.Syntax;

internal sealed record CallExpression(SourceSpan Span, Token Name, List<Expression> Arguments) : Expression(Span)
{
    public override int Height { get; } = Above(Arguments);
}
