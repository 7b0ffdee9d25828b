using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Language.Binding;

/// <summary>
/// Notes where a spec's names are declared and used. A use may be noted before its declaration, noting twice is harmless,
/// and a use of something that is never declared is dropped.
/// </summary>
internal sealed class NameRecorder
{
    private readonly Dictionary<SourceSpan, SymbolKind> _declarations = [];
    private readonly Dictionary<SourceSpan, SourceSpan> _uses = [];
    private readonly Dictionary<SourceSpan, (SymbolKind Kind, string? Owner, string Name)> _usesByName = [];

    /// <summary>Declares a variable or a parameter. Whatever a declaration or a layout names is declared already.</summary>
    public void Declare(SymbolKind kind, Token name) => _declarations[name.Span] = kind;

    /// <summary>A use of what the token <paramref name="declared"/> declares.</summary>
    public void Use(SourceSpan place, Token declared) => _uses[place] = declared.Span;

    /// <summary>A use of a name that the whole spec sees: a type, constant, setting, role, right, command or routine.</summary>
    public void Use(SourceSpan place, SymbolKind kind, string name) => _usesByName[place] = (kind, null, name);

    /// <summary>A use of a field, a <c>let</c> or a width.</summary>
    public void UseField(SourceSpan place, TypeRef type, string name) => _usesByName[place] = (SymbolKind.Field, type.Name, name);

    /// <summary>A use, in a formula, of a field of the type that is being bound.</summary>
    public void UseOwnField(SourceSpan place, string name) => _usesByName[place] = (SymbolKind.Field, null, name);

    public void UseMember(SourceSpan place, EnumRef type, string name) => _usesByName[place] = (SymbolKind.EnumMember, type.Name, name);
}
