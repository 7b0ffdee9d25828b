using Trame.Language.Analysis;
using Trame.Language.Binding;
using Trame.Language.Model;
using Trame.Language.Syntax;
using Trame.Language.Text;

namespace Trame.Generator.Naming;

/// <summary>A spec with the few names that depend on the other specs of its project. Editing one of those seldom changes it.</summary>
/// <param name="Unit">Its files.</param>
/// <param name="FileStem">What the names of its generated files start with.</param>
/// <param name="Prefixes">One for each of its files.</param>
internal sealed record ProjectSpec(SpecUnit Unit, string FileStem, Seq<ClassPrefix> Prefixes)
{
    public static IEnumerable<ProjectSpec> Gather(IEnumerable<ParsedFile> files)
    {
        List<SpecUnit> units = [.. FrontEnd.Gather(files)];
        ILookup<string, SpecUnit> byHome = units.ToLookup(unit => HomeOf(unit.Root));

        // The compiler drops all of a generator's output when two of its files differ only in case.
        var stems = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (SpecUnit unit in units)
        {
            IEnumerable<ClassPrefix> prefixes = unit.Files.Select(file => PrefixOf(file, sharesPackage: byHome[HomeOf(file)].Count() > 1));
            yield return new ProjectSpec(unit, TakeStem(unit.Root, stems), prefixes.ToSeq());
        }
    }

    public string PrefixOf(SpecId spec) => Prefixes.First(prefix => prefix.Spec == spec).Prefix;

    private static string TakeStem(ParsedFile file, HashSet<string> taken)
    {
        string wanted = Casing.Pascal(PackageOf(file)) + "." + NameOf(file);
        string stem = wanted;
        for (int copy = 2; taken.Contains(stem); copy++)
        {
            stem = $"{wanted}.{copy}";
        }

        taken.Add(stem);
        return stem;
    }

    /// <summary>Classes are named after the package, and also after the file where several files share one.</summary>
    private static ClassPrefix PrefixOf(ParsedFile file, bool sharesPackage)
    {
        string package = Casing.Pascal(PackageOf(file).Split('.').Last());
        string name = NameOf(file);
        string prefix = sharesPackage && name != package ? package + name : package;
        return new ClassPrefix(new SpecId(file.Source.Path), prefix);
    }

    /// <summary>Equal for two specs whose classes would otherwise have the same names in the same namespace.</summary>
    private static string HomeOf(ParsedFile file)
    {
        NamedValue? option = file.Syntax.Options.FirstOrDefault(option => option.Name.Text == BackEndOption.CSharpNamespace);
        var chosen = option?.Value as StringExpression;
        return $"{chosen?.Value} {PackageOf(file)}";
    }

    private static string PackageOf(ParsedFile file) => file.Syntax.Package?.Text ?? "";

    private static string NameOf(ParsedFile file)
    {
        string name = file.Source.Name;
        int withoutExtension = Math.Max(name.LastIndexOf('.'), 0);
        return Casing.Pascal(name.Substring(0, Math.Min(withoutExtension, Limits.NameLength)));
    }
}
