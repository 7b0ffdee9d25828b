using Trame.Language.Text;

namespace Trame.Language.Syntax;

internal abstract record Expression(SourceSpan Span)
{
    /// <summary>How deep its tree is, and so how deep whatever walks it must recurse.</summary>
    public virtual int Height => 1;

    protected static int Above(IEnumerable<Expression> parts) => 1 + parts.Select(part => part.Height).DefaultIfEmpty().Max();
}
