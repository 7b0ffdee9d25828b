using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding;

/// <summary>
/// Notes where the names of one module are declared and used. Uses are tied to declarations only when an index is asked for,
/// so a use may come before its declaration, noting twice is harmless, and a use of what is never declared is dropped.
/// </summary>
internal sealed class NameRecorder(SpecId spec)
{
    private readonly SpecId _spec = spec;
    private readonly HashSet<SourceSpan> _localsSeen = [];
    private readonly List<DeclaredName> _declarations = [];
    private readonly HashSet<(SourceSpan Place, SourceSpan Declared)> _usesBySpan = [];
    private readonly HashSet<(SourceSpan Place, WantedName Name)> _usesByName = [];

    /// <summary>In the order in which they were bound.</summary>
    public IReadOnlyList<DeclaredName> Declarations => _declarations;

    /// <summary>The type that is being bound, whose fields formulas and ranges name.</summary>
    public string? CurrentType { get; set; }

    /// <summary>The index of a spec, from its own recorder and then those of its imports.</summary>
    public static NameIndex BuildIndex(IReadOnlyList<NameRecorder> recorders)
    {
        List<DeclaredName> declarations = [.. recorders.SelectMany(recorder => recorder._declarations)];
        ILookup<SourceSpan, DeclaredName> bySpan = declarations.ToLookup(name => name.Span);
        ILookup<WantedName, DeclaredName> byName = recorders
            .SelectMany(recorder => recorder.Offers())
            .ToLookup(offer => offer.As, offer => offer.Name);

        var uses = new List<NameUse>();
        foreach (NameRecorder recorder in recorders)
        {
            foreach ((SourceSpan place, SourceSpan declared) in recorder._usesBySpan)
            {
                uses.AddRange(bySpan[declared].Select(name => new NameUse(place, name)));
            }

            foreach ((SourceSpan place, WantedName wanted) in recorder._usesByName)
            {
                uses.AddRange(byName[wanted].Select(name => new NameUse(place, name)));
            }
        }

        return new NameIndex(declarations, uses);
    }

    public void Declare(NameKind kind, Token name, string? owner = null)
    {
        // A routine is bound once for each way in which it is called.
        bool isRepeat = kind is NameKind.Parameter or NameKind.Variable && !_localsSeen.Add(name.Span);
        if (!isRepeat)
        {
            _declarations.Add(new DeclaredName(kind, name.Text, name.Span, owner));
        }
    }

    /// <summary>A file has no name in its own text, so it is declared at its very start.</summary>
    public void DeclareFile(SourceFile file) => _declarations.Add(new DeclaredName(NameKind.File, file.Name, StartOf(file)));

    public void UseFile(SourceSpan place, SourceFile file) => _usesBySpan.Add((place, StartOf(file)));

    /// <summary>A use of what the token <paramref name="declared"/> declares.</summary>
    public void Use(SourceSpan place, Token declared) => _usesBySpan.Add((place, declared.Span));

    /// <summary>A use of one of the spec's own names, or of a member or property whose enum or right is not known.</summary>
    public void Use(SourceSpan place, NameKind kind, string name)
    {
        SpecId? home = kind == NameKind.EnumMember ? null : _spec;
        _usesByName.Add((place, new WantedName(home, kind, Owner: null, name)));
    }

    public void UseType(SourceSpan place, SpecId home, NameKind kind, string name) =>
        _usesByName.Add((place, new WantedName(home, kind, Owner: null, name)));

    public void UseField(SourceSpan place, TypeRef type, string name) =>
        _usesByName.Add((place, new WantedName(type.Spec, NameKind.Field, type.Name, name)));

    /// <summary>A use of a field of the <see cref="CurrentType"/>.</summary>
    public void UseOwnField(SourceSpan place, string name) =>
        _usesByName.Add((place, new WantedName(_spec, NameKind.Field, CurrentType, name)));

    public void UseMember(SourceSpan place, EnumRef type, string name) =>
        _usesByName.Add((place, new WantedName(type.Spec, NameKind.EnumMember, type.Name, name)));

    private static SourceSpan StartOf(SourceFile file) => new(file, 0, 0);

    /// <summary>Each declaration, under each description by which a use can ask for it.</summary>
    private IEnumerable<(WantedName As, DeclaredName Name)> Offers()
    {
        foreach (DeclaredName name in _declarations)
        {
            yield return (new WantedName(_spec, name.Kind, name.Owner, name.Text), name);
            if (name.Kind is NameKind.EnumMember or NameKind.RightProperty)
            {
                SpecId? home = name.Kind == NameKind.EnumMember ? null : _spec;
                yield return (new WantedName(home, name.Kind, Owner: null, name.Text), name);
            }
        }
    }

    private readonly record struct WantedName(SpecId? Spec, NameKind Kind, string? Owner, string Text);
}
