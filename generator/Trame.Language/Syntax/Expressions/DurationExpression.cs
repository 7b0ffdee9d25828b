using Trame.Language.Text;

namespace Trame.Language.Syntax;

internal sealed record DurationExpression(SourceSpan Span, decimal Milliseconds) : Expression(Span);
