using Trame.Conformance.Cases;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;

namespace Trame.Cli.Specs;

/// <summary>Finds the mistakes of a spec that only its generated code can show.</summary>
internal static class SpecTrial
{
    private const string Id = "TRM0019";

    public static IEnumerable<Mistake> Run(ProtocolDescriptor protocol, SpecSource source)
    {
        IEnumerable<Mistake?> ofExamples = protocol.Examples.SelectMany(example =>
            example.Lines.Select(line => Try(example, line, source))
        );
        return ofExamples.Append(TryDefaults(protocol, source)).OfType<Mistake>();
    }

    private static Mistake? Try(ExampleDescriptor example, ExampleBytes line, SpecSource source)
    {
        try
        {
            ExampleCases.Check(example, line);
            return null;
        }
        catch (CaseEndedException disagreement)
        {
            return At(line.Source, source, $"The example '{example.Name}' does not hold: {disagreement.Message}.");
        }
    }

    /// <summary>A descriptor has only the name of a line's file and the line's words, so its path and column are looked up.</summary>
    private static Mistake At(SpecLine line, SpecSource source, string message)
    {
        string path = source.Files.Keys.Prepend(source.Path).First(file => Path.GetFileName(file) == line.File);
        string firstWord = line.Text.Split(' ')[0];
        int start = source.LineOf(path, line.Line).IndexOf(firstWord, StringComparison.Ordinal);
        return new Mistake(path, line.Line, Column: Math.Max(start, 0) + 1, line.Text.Length, Id, message);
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
            return new Mistake(source.Path, Line: 1, Column: 1, Length: 0, Id, $"A default does not fit its setting. {wrong.Message}");
        }
    }
}
