using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>A line of a layout.</summary>
/// <param name="Span">What a diagnostic about it points at: its name, or else its keyword.</param>
internal abstract record ItemSyntax(SourceSpan Span) : SyntaxNode
{
    public IReadOnlyList<NamedValue> Options { get; init; } = [];
}
