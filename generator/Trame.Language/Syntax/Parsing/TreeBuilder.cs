namespace Trame.Language.Syntax;

/// <summary>
/// Holds the tokens and nodes that have been read and have no parent yet. A parser notes the <see cref="Position"/>, reads on, and
/// then finishes a node, which takes all that came since as its children. So no token can be left out of the tree.
/// </summary>
internal sealed class TreeBuilder
{
    private readonly List<SyntaxElement> _orphans = [];

    public int Position => _orphans.Count;

    public void Add(SyntaxElement element) => _orphans.Add(element);

    /// <returns>The node with its children, which is the one that the tree holds.</returns>
    public T Finish<T>(int start, T node)
        where T : SyntaxNode
    {
        var children = new SyntaxElement[Position - start];
        _orphans.CopyTo(start, children, 0, children.Length);
        DropFrom(start);

        T finished = node with { Children = children };
        Add(finished);
        return finished;
    }

    /// <summary>Makes a node of all that <paramref name="parse"/> reads.</summary>
    public T Node<T>(Func<T> parse)
        where T : SyntaxNode => Finish(Position, parse());

    /// <summary>Puts back the children of the node that was just finished, so that it can be finished again with more.</summary>
    public void Reopen(SyntaxNode last)
    {
        DropFrom(Position - 1);
        _orphans.AddRange(last.Children);
    }

    public void DropFrom(int start) => _orphans.RemoveRange(start, Position - start);
}
