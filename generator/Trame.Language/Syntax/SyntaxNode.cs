namespace Trame.Language.Syntax;

/// <summary>
/// A piece of the grammar. Binders read its typed properties, and tools its <see cref="Children"/>: both lead to the same objects.
/// </summary>
internal abstract record SyntaxNode : SyntaxElement
{
    /// <summary>Its nodes and its own tokens, punctuation included, in the order of the text.</summary>
    public IReadOnlyList<SyntaxElement> Children { get; init; } = [];

    public sealed override Token FirstToken => Children[0].FirstToken;

    public sealed override Token LastToken => Children[Children.Count - 1].LastToken;

    /// <summary>The statements directly in it that could not be parsed.</summary>
    public IEnumerable<SkippedSyntax> Skipped => Children.OfType<SkippedSyntax>();

    /// <summary>The nodes around an offset, from this one inwards, and then the token whose text or trivia holds it.</summary>
    public IReadOnlyList<SyntaxElement> PathTo(int offset)
    {
        List<SyntaxElement> path = [this];
        while (path[path.Count - 1] is SyntaxNode node)
        {
            path.Add(node.ChildAt(offset));
        }

        return path;
    }

    /// <summary>The innermost node around an offset.</summary>
    public SyntaxNode NodeAt(int offset) => PathTo(offset).OfType<SyntaxNode>().Last();

    public Token TokenAt(int offset) => PathTo(offset).OfType<Token>().Single();

    /// <summary>The last child that starts at or before the offset, by binary search.</summary>
    private SyntaxElement ChildAt(int offset)
    {
        int low = 0;
        int high = Children.Count - 1;
        while (low < high)
        {
            int middle = (low + high + 1) / 2;
            if (Children[middle].FirstToken.FullStart <= offset)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        return Children[low];
    }
}
