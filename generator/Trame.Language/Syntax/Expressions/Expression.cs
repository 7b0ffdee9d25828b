using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>A value. Parentheses have no node: they are the first and last children of the expression in them.</summary>
/// <param name="Span">What a diagnostic about it points at.</param>
internal abstract record Expression(SourceSpan Span) : SyntaxNode
{
    /// <summary>How deep its tree is, and so how deep whatever walks it must recurse.</summary>
    public virtual int Height => 1;

    protected static int Above(IEnumerable<Expression> parts)
    {
        int highest = 0;
        foreach (Expression part in parts)
        {
            highest = Math.Max(highest, part.Height);
        }

        return highest + 1;
    }
}
