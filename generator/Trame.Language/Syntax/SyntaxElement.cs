using System.Text;
using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>A node or a token. Every character of a file is in exactly one token of its tree, or in that token's trivia.</summary>
internal abstract record SyntaxElement
{
    public abstract Token FirstToken { get; }

    public abstract Token LastToken { get; }

    /// <summary>From its first token to its last.</summary>
    public SourceSpan Extent => FirstToken.Span.To(LastToken.Span);

    /// <summary>Its extent, with the trivia on both sides. The full spans of a node's children follow each other without a gap.</summary>
    public SourceSpan FullSpan => SourceSpan.Between(FirstToken.Span.File, FirstToken.FullStart, LastToken.FullEnd);

    /// <summary>Itself and all that is under it, in the order of the text.</summary>
    public IEnumerable<SyntaxElement> Walk()
    {
        var pending = new Stack<SyntaxElement>();
        pending.Push(this);
        while (pending.Count > 0)
        {
            SyntaxElement element = pending.Pop();
            yield return element;

            IReadOnlyList<SyntaxElement> children = element is SyntaxNode node ? node.Children : [];
            for (int i = children.Count - 1; i >= 0; i--)
            {
                pending.Push(children[i]);
            }
        }
    }

    public IEnumerable<Token> Tokens() => Walk().OfType<Token>();

    /// <summary>Its tokens and their trivia as they were written. For the root, that is the whole file.</summary>
    public string Print()
    {
        var text = new StringBuilder();
        foreach (Token token in Tokens())
        {
            Append(text, token.Leading);
            text.Append(token.Span.Written);
            Append(text, token.Trailing);
        }

        return text.ToString();
    }

    // What a record prints by default would follow FirstToken for ever.
    public sealed override string ToString() => Print();

    private static void Append(StringBuilder text, IReadOnlyList<Trivia> trivia)
    {
        foreach (Trivia piece in trivia)
        {
            text.Append(piece.Span.Written);
        }
    }
}
