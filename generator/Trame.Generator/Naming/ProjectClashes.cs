using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Naming;

/// <summary>Finds the C# types that several specs of a project need, or that one needs as a namespace.</summary>
internal static class ProjectClashes
{
    public static Seq<SpecDiagnostic> Find(IEnumerable<NamedSpec> specs)
    {
        List<DeclaredType> types = [.. specs.SelectMany(spec => spec.Types)];
        HashSet<string> namespaces = [.. types.SelectMany(type => Namespaces.Around(type.FullName))];
        IEnumerable<DeclaredType> repeated = types.GroupBy(type => type.FullName).SelectMany(same => same.Skip(1));
        IEnumerable<DeclaredType> hidden = types.Where(type => namespaces.Contains(type.FullName));
        IEnumerable<SpecDiagnostic> clashes = [.. repeated.Select(type => type.Clash), .. hidden.Select(ClashWithNamespace)];
        return clashes.Take(Limits.ErrorsPerFile).ToSeq();
    }

    private static SpecDiagnostic ClashWithNamespace(DeclaredType type)
    {
        string message =
            $"Another spec has {type.FullName} as its namespace. Rename this type, or give that spec another csharp_namespace.";
        return type.Clash with { Message = message };
    }
}
