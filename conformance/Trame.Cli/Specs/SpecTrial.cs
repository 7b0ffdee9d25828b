using Trame.Conformance.Derived;
using Trame.Conformance.Running;
using Trame.Descriptors;

namespace Trame.Cli.Specs;

/// <summary>Finds the mistakes of a spec that only its generated code can show.</summary>
internal static class SpecTrial
{
    private const string Id = "TRM0019";

    public static IEnumerable<Mistake> Run(ProtocolDescriptor protocol, SpecSource source) =>
        protocol
            .Examples.SelectMany(example => example.Lines.Select(line => Try(example, line, source)))
            .Append(TryDefaults(protocol, source))
            .OfType<Mistake>();

    private static Mistake? Try(ExampleDescriptor example, ExampleBytes line, SpecSource source)
    {
        try
        {
            ExampleCases.Check(example, line);
            return null;
        }
        catch (CaseEndedException disagreement)
        {
            string path =
                Path.GetFileName(source.Path) == line.Source.File
                    ? source.Path
                    : source.Files.Keys.First(file => Path.GetFileName(file) == line.Source.File);
            string text = source.Files[path].ReplaceLineEndings("\n").Split('\n').ElementAtOrDefault(line.Source.Line - 1) ?? "";
            int column = Math.Max(text.IndexOf(line.Source.Text.Split(' ')[0], StringComparison.Ordinal), 0) + 1;
            return new(
                path,
                line.Source.Line,
                column,
                line.Source.Text.Length,
                Id,
                $"The example '{example.Name}' does not hold: {disagreement.Message}."
            );
        }
    }

    private static Mistake? TryDefaults(ProtocolDescriptor protocol, SpecSource source)
    {
        try
        {
            _ = new Settings(protocol);
            return null;
        }
        catch (FormatException wrong)
        {
            return new(source.Path, 1, 1, 0, Id, $"A default does not fit its setting. {wrong.Message}");
        }
    }
}
