using Trame.Language.Text;

namespace Trame.Language.Syntax;

internal sealed record NameExpression(SourceSpan Span, string Name) : Expression(Span)
{
    public Token Token => new(TokenKind.Name, Name, Span);
}
