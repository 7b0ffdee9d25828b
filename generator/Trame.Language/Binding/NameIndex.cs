using Trame.Language.Text;

namespace Trame.Language.Binding;

/// <summary>Where each name is declared and used. It is as full for a spec with mistakes as its text allows.</summary>
internal sealed class NameIndex
{
    private readonly ILookup<DeclaredName, SourceSpan> _usesByDeclaration;

    public NameIndex(IEnumerable<DeclaredName> declarations, IEnumerable<NameUse> uses)
    {
        // A spec that several others import is in the index of each.
        Declarations = [.. declarations.Distinct()];
        Uses = [.. uses.Distinct().OrderBy(use => use.Span.File.Path, StringComparer.Ordinal).ThenBy(use => use.Span.Start)];
        _usesByDeclaration = Uses.ToLookup(use => use.Declaration, use => use.Span);
    }

    public IReadOnlyList<DeclaredName> Declarations { get; }

    /// <summary>In the order of the text.</summary>
    public IReadOnlyList<NameUse> Uses { get; }

    /// <summary>
    /// What the name at an offset declares or stands for. There are several where a scenario's value can be of several types,
    /// and where a command also declares its request.
    /// </summary>
    public IEnumerable<DeclaredName> At(string path, int offset)
    {
        IEnumerable<DeclaredName> declared = Declarations.Where(name => name.Kind != NameKind.File && Touches(name.Span, path, offset));
        IEnumerable<NameUse> used = Uses.Where(use => Touches(use.Span, path, offset));
        return declared.Concat(used.Select(use => use.Declaration));
    }

    public IEnumerable<SourceSpan> UsesOf(DeclaredName declaration) => _usesByDeclaration[declaration];

    // The end counts, since that is where the caret stands after a name has been typed.
    private static bool Touches(SourceSpan span, string path, int offset) =>
        span.Start <= offset && offset <= span.End && span.File.Path == path;
}
