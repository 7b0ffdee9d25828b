namespace Trame.Language.Syntax;

/// <summary>Something that a spec declares under a name.</summary>
internal abstract record Declaration(Token Name) : SyntaxNode
{
    public string Doc { get; init; } = "";

    public IReadOnlyList<NamedValue> Options { get; init; } = [];
}
