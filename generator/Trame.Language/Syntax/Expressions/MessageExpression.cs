using Trame.Language.Text;

namespace Trame.Language.Syntax;

internal sealed record MessageExpression(SourceSpan Span, Token Type, IReadOnlyList<NamedValue> Fields) : Expression(Span)
{
    public override int Height { get; } = Above(Fields.Select(named => named.Value));
}
