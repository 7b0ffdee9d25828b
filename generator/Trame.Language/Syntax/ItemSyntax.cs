using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>A line of a layout.</summary>
internal abstract record ItemSyntax(SourceSpan Span)
{
    public List<NamedValue> Options { get; init; } = [];
}
