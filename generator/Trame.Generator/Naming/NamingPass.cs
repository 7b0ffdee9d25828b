using Trame.Language.Analysis;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Generator.Naming;

/// <summary>Settles every public C# name of a bound spec, and adds the mistakes that are mistakes only in C#.</summary>
internal static class NamingPass
{
    public static NamedSpec Run(BoundSpec bound, ProjectSpec spec)
    {
        // A spec that is beyond the limits is not bound at all.
        if (bound.Outlines.Count == 0)
        {
            return new NamedSpec(Protocol: null, bound.Mistakes, Types: default);
        }

        List<CheckedSpec> specs = [.. bound.Outlines.Select(outline => Check(outline, spec.PrefixOf(outline.Spec)))];
        CheckedSpec own = specs[0];

        // An imported spec reports its own mistakes when it is compiled itself; here they only stop the output.
        Seq<SpecDiagnostic> mistakes = Merge(own.Mistakes, bound.Mistakes);
        if (bound.Model is null || specs.Any(named => named.Mistakes.Count > 0))
        {
            return new NamedSpec(Protocol: null, mistakes, own.Types);
        }

        var sizes = new MessageSizes([.. bound.Model.Codecs.Types, .. bound.ImportedTypes]);
        var names = new CSharpNames(spec.FileStem, specs.Select(named => named.Names).ToSeq(), sizes.FindClasses(), sizes.FindAllocating());
        return new NamedSpec(new Named<ProtocolModel>(bound.Model, names), mistakes, own.Types);
    }

    private static CheckedSpec Check(SpecOutline outline, string prefix)
    {
        var names = new SpecNames(outline.Spec, Namespaces.Of(outline), prefix);
        var clashes = new SpecClashes(outline, names);
        return new CheckedSpec(names, [.. Namespaces.MistakesOf(outline), .. clashes.Found], clashes.Types.ToSeq());
    }

    private static Seq<SpecDiagnostic> Merge(IEnumerable<SpecDiagnostic> naming, Seq<SpecDiagnostic> language)
    {
        int room = Limits.ErrorsPerFile - language.Count(mistake => mistake.Kind.Severity == Severity.Error);
        IEnumerable<SpecDiagnostic> all = naming.Take(room).Concat(language);
        return all.OrderBy(mistake => mistake.Location.Path, StringComparer.Ordinal).ThenBy(mistake => mistake.Location.Start).ToSeq();
    }

    private sealed record CheckedSpec(SpecNames Names, List<SpecDiagnostic> Mistakes, Seq<DeclaredType> Types);
}
