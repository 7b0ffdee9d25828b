using System.CommandLine;
using Trame.Cli.Errors;
using Trame.Cli.Output;
using Trame.Cli.Specs;

namespace Trame.Cli.Commands;

internal sealed class CheckCommand : ToolCommand
{
    private readonly Argument<string[]> _files = new("FILE") { Description = "A .trame file.", Arity = ArgumentArity.OneOrMore };

    private readonly Option<bool> _strict = new("--strict") { Description = "Exit 1 on a warning too." };

    public CheckCommand()
        : base("check", "Compiles specs, runs their examples, and prints their mistakes.") => AddAll(_files, _strict);

    protected override Task<ExitCode> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        // Two specs may import one file, whose mistakes are then told once.
        var printed = new HashSet<Mistake>();
        foreach (SpecSource source in parsed.GetRequiredValue(_files).Select(SpecSource.Load).DistinctBy(source => source.Path))
        {
            List<Mistake> mistakes = MistakesIn(source);
            foreach (Mistake mistake in mistakes.Except(printed))
            {
                mistake.Print(source, Terminal.Line);
            }

            printed.UnionWith(mistakes);
            if (mistakes.TrueForAll(mistake => mistake.IsWarning))
            {
                Terminal.Line($"{source.Show(source.Path)}: {Summary(warnings: mistakes.Count)}");
            }
        }

        bool isStrict = parsed.GetValue(_strict);
        bool fails = printed.Any(mistake => isStrict || !mistake.IsWarning);
        return Task.FromResult(fails ? ExitCode.Failure : ExitCode.Success);
    }

    private static List<Mistake> MistakesIn(SpecSource source)
    {
        Compiled compiled = SpecCompiler.Compile(source);
        IEnumerable<Mistake> shownByRunning = compiled.Descriptor is { } descriptor ? SpecTrial.Run(descriptor, source) : [];
        return [.. compiled.Mistakes, .. shownByRunning];
    }

    private static string Summary(int warnings) =>
        warnings switch
        {
            0 => "no mistake",
            1 => "no error, 1 warning",
            _ => $"no error, {warnings} warnings",
        };
}
