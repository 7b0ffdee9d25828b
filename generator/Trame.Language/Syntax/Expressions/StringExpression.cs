using Trame.Language.Text;

namespace Trame.Language.Syntax;

internal sealed record StringExpression(SourceSpan Span, string Value) : Expression(Span);
