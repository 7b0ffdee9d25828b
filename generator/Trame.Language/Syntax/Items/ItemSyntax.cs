using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>A line of a layout.</summary>
internal abstract record ItemSyntax(SourceSpan Span)
{
    public IReadOnlyList<NamedValue> Options { get; init; } = [];
}
