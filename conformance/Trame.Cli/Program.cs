using System.CommandLine;
using System.CommandLine.Help;
using Trame.Cli;
using Trame.Cli.Commands;
using Trame.Cli.Output;
using Trame.Cli.Specs;
using Trame.Links;

CompilerLocator.Register();

// A RootCommand would take its name from the assembly.
var root = new Command("trame", "Checks protocol specs, decodes captures, simulates devices and judges them against their standard.")
{
    new HelpOption(),
    new VersionOption(),
    new ConformCommand(),
    new SimulateCommand(),
    new SendCommand(),
    new DecodeCommand(),
    new EncodeCommand(),
    new CheckCommand(),
    new ListCommand(),
    new ProfileCommand(),
};

ParseResult parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
if (UsageErrors.Of(parsed) is { Count: > 0 } errors)
{
    errors.ForEach(Terminal.Complain);
    Terminal.Complain($"See 'trame {(parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ")}--help'.");
    return (int)ExitCode.Usage;
}

using var interruption = new Interruption(windsUp: parsed.CommandResult.Command is ToolCommand { WindsUp: true });
try
{
    return await parsed.InvokeAsync(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null }, interruption.Token);
}
catch (Exception error) when (error is ToolException or IOException or UnauthorizedAccessException or OperationCanceledException)
{
    Terminal.Complain(error is OperationCanceledException ? "Interrupted." : error.Message);
    return (int)(
        error switch
        {
            ToolException known => known.Code,
            LinkException or OperationCanceledException => ExitCode.NotJudged,
            _ => ExitCode.Failure,
        }
    );
}
