using Trame.Language.Analysis;
using Trame.Language.Binding;
using Trame.Language.Diagnostics;

namespace Trame.Generator.Naming;

/// <summary>Finds the names of one spec that differ there, and become one in C#.</summary>
internal sealed class SpecClashes
{
    private readonly SpecNames _names;
    private readonly Dictionary<ScopedName, DeclaredName> _members = [];
    private readonly Dictionary<string, DeclaredName> _types = [];
    private readonly List<SpecDiagnostic> _found = [];

    public SpecClashes(SpecOutline spec, SpecNames names)
    {
        _names = names;
        DeclareTypes(spec.Package, names.Protocol, names.Descriptors);
        foreach (DeclaredName name in spec.Names)
        {
            Declare(name);
        }

        if (spec.Names.Any(name => name.Kind == NameKind.Command))
        {
            DeclareTypes(spec.Package, names.Client, names.Device, names.Dispatcher);
        }

        if (spec.Names.Any(name => name.Kind == NameKind.Right))
        {
            DeclareTypes(spec.Package, names.RoleEnum, names.RightEnum, names.RightsCheck);
        }
    }

    public IReadOnlyList<SpecDiagnostic> Found => _found;

    public IEnumerable<DeclaredType> Types => _types.Select(type => Describe(type.Key, type.Value));

    private DeclaredType Describe(string identifier, DeclaredName name)
    {
        string fullName = $"{_names.Namespace}.{identifier}";
        string message = $"Another spec already has the C# type {fullName}. Rename one, or give it another csharp_namespace.";
        return new DeclaredType(fullName, SpecDiagnostic.At(name.Span, DiagnosticKinds.Duplicate, message));
    }

    private void Declare(DeclaredName name)
    {
        switch (name.Kind)
        {
            case NameKind.Message:
                DeclareTypes(name, PublicNames.Type(name.Text));
                break;
            case NameKind.Enum:
                DeclareTypes(name, PublicNames.Type(name.Text), PublicNames.EnumCodec(name.Text));
                break;
            case NameKind.Field when name.Owner is { } message:
                DeclareMember(name, PublicNames.Property(message, name.Text));
                break;
            case NameKind.EnumMember or NameKind.Role or NameKind.Right:
                DeclareMember(name, PublicNames.Member(name.Text));
                break;
            case NameKind.Constant:
                DeclareMember(name, PublicNames.Constant(_names.Protocol, name.Text));
                break;
            case NameKind.Command:
                DeclareMember(name, PublicNames.Command(name.Text));
                break;
        }
    }

    private void DeclareTypes(DeclaredName name, params string[] identifiers)
    {
        foreach (string identifier in identifiers)
        {
            Take(_types, identifier, name, identifier);
        }
    }

    private void DeclareMember(DeclaredName name, string identifier) =>
        Take(_members, new ScopedName(name.Kind, name.Owner, identifier), name, identifier);

    private void Take<TKey>(Dictionary<TKey, DeclaredName> taken, TKey key, DeclaredName name, string identifier)
    {
        if (!taken.TryGetValue(key, out DeclaredName? earlier))
        {
            taken.Add(key, name);
            return;
        }

        string message = $"'{name.Text}' and '{earlier.Text}' at {earlier.Span.Citation} both need the C# name '{identifier}'.";
        _found.Add(SpecDiagnostic.At(name.Span, DiagnosticKinds.Duplicate, message));
    }

    private sealed record ScopedName(NameKind Kind, string? Owner, string Identifier);
}
