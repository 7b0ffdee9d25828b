using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary><c>Type { field: value }</c></summary>
internal sealed record MessageExpression(SourceSpan Span, Token Type, IReadOnlyList<NamedValue> Fields) : Expression(Span)
{
    public override int Height { get; } = Above(Fields.Select(named => named.Value));
}
