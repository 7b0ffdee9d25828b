using Trame.Generator.Naming;
using Trame.Language.Model;

namespace Trame.Generator.Emit;

/// <summary>Names types through namespace aliases, as in <c>Descriptors::FieldKind</c>, for the files that people read most.</summary>
/// <remarks>What stands before <c>::</c> is looked for among aliases only, so no type of the user's can hide it.</remarks>
internal sealed class ShortNames(CSharpNames names)
{
    private readonly Alias[] _aliases =
    [
        new("CodeDom", "System.CodeDom.Compiler"),
        new("Collections", "System.Collections.Generic"),
        new("Commands", "Trame.Commands"),
        new("Descriptors", "Trame.Descriptors"),
        new("Linq", "System.Linq"),
        new("Spec", names.Own.Namespace),
        new("System", "System"),
        new("Tasks", "System.Threading.Tasks"),
        new("Threading", "System.Threading"),
        new("Trame", "Trame"),
    ];

    public CSharpNames Names { get; } = names;

    public SpecNames Own => Names.Own;

    /// <summary>Writes the namespace, then the aliases: above it, they would clash with a global alias of the same name.</summary>
    public void WriteHeader(CodeWriter code)
    {
        code.Line($"namespace {Own.Namespace};");
        code.Gap();
        foreach (Alias alias in _aliases)
        {
            code.Line($"using {alias.Name} = global::{alias.Namespace};");
        }

        code.Gap();
    }

    public string Of(TypeName type) => type.Write(QualifierOf);

    public string Of(TypeRef type) => Of(Names.Of(type).Type);

    /// <summary>One of the types that are generated for the spec as a whole.</summary>
    public string OfOwn(string identifier) => Of(Own.TypeNamed(identifier));

    /// <summary>A descriptor, from outside the descriptors class.</summary>
    public string Of(DescriptorName descriptor) => $"{Of(descriptor.Class)}.{descriptor.Field}";

    /// <summary>A message's descriptor, from inside the descriptors class.</summary>
    public string DescriptorOf(TypeRef type) => FromInside(Names.Of(type).Descriptor);

    /// <summary>An enum's descriptor, from inside the descriptors class.</summary>
    public string DescriptorOf(EnumRef type) => FromInside(Names.Of(type).Descriptor);

    private string FromInside(DescriptorName descriptor) => descriptor.Spec == Own ? descriptor.Field : Of(descriptor);

    private string QualifierOf(string @namespace)
    {
        Alias? alias = Array.Find(_aliases, alias => alias.Namespace == @namespace);
        return alias is null ? TypeName.Global(@namespace) : alias.Name + "::";
    }

    private sealed record Alias(string Name, string Namespace);
}
