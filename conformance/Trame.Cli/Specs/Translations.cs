using Trame.Cli.Errors;
using Trame.Conformance.Translation;

namespace Trame.Cli.Specs;

/// <summary>Finds the translations of the specs that the command line names.</summary>
internal static class Translations
{
    /// <param name="language">As it was given.</param>
    /// <param name="specs">The SPEC arguments.</param>
    /// <param name="protocols">What those stand for.</param>
    /// <param name="given">More files, which have the last word.</param>
    public static Translator Load(string language, IEnumerable<string> specs, IEnumerable<Protocol> protocols, IEnumerable<string> given) =>
        ToolException.Guard(ExitCode.Usage, () =>
        {
            IEnumerable<string> paths = specs.Where(SpecSource.IsPath);
            IEnumerable<string> beside = Translator.TagsOf(language).SelectMany(tag => paths.Select(spec => PathFor(spec, tag)));
            return Translator.For(language, protocols, [.. beside.Where(File.Exists), .. given]);
        });

    /// <summary>Beside a spec's main file, or in the current folder for a built-in spec.</summary>
    public static string PathFor(string spec, string tag)
    {
        if (!SpecSource.IsPath(spec))
        {
            return PoFile.NameOf(spec, tag);
        }

        SpecSource source = SpecSource.Load(spec);
        return PoFile.NameOf(Path.ChangeExtension(source.Show(source.Path), extension: null), tag);
    }
}
