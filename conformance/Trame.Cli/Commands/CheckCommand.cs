using System.CommandLine;
using Trame.Cli.Output;
using Trame.Cli.Specs;

namespace Trame.Cli.Commands;

internal sealed class CheckCommand : ToolCommand
{
    private readonly Argument<string[]> _files = new("FILE") { Description = "A .trame file.", Arity = ArgumentArity.OneOrMore };

    public CheckCommand()
        : base("check", "Compiles specs, runs their examples, and prints their mistakes.") => AddAll(_files);

    protected override Task<ExitCode> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        var printed = new HashSet<Mistake>();
        foreach (SpecSource source in parsed.GetRequiredValue(_files).Select(SpecSource.Load).DistinctBy(source => source.Path))
        {
            Compiled compiled = SpecCompiler.Compile(source);
            List<Mistake> mistakes =
            [
                .. compiled.Mistakes,
                .. compiled.Descriptor is { } descriptor ? SpecTrial.Run(descriptor, source) : [],
            ];
            foreach (Mistake mistake in mistakes.Where(printed.Add))
            {
                mistake.Print(source, Terminal.Line);
            }

            if (mistakes.Count == 0)
            {
                Terminal.Line($"{source.Show(source.Path)}: no mistake");
            }
        }

        return Task.FromResult(printed.Count == 0 ? ExitCode.Success : ExitCode.Failure);
    }
}
