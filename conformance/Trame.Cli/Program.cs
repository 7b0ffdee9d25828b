using System.CommandLine;
using System.CommandLine.Help;
using Trame.Cli;
using Trame.Cli.Commands;
using Trame.Cli.Errors;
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
    new TranslateCommand(),
};

// A request may start with @, which would otherwise name a file of arguments.
ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
Command command = parsed.CommandResult.Command;
if (UsageErrors.Of(parsed) is { Count: > 0 } errors)
{
    errors.ForEach(Terminal.Complain);
    string help = command == root ? "trame --help" : $"trame {command.Name} --help";
    Terminal.Complain($"See '{help}'.");
    return (int)ExitCode.Usage;
}

using var interruption = new Interruption(windsUp: command is ToolCommand { WindsUp: true });
try
{
    // The library would print stack traces, and cut a restore short two seconds after Ctrl-C.
    var invocation = new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null };
    return await parsed.InvokeAsync(invocation, interruption.Token);
}
catch (Exception error) when (error is ToolException or IOException or UnauthorizedAccessException or OperationCanceledException)
{
    Terminal.Complain(error is OperationCanceledException ? "Interrupted." : error.Message);
    ExitCode code = error switch
    {
        ToolException known => known.Code,
        LinkException or OperationCanceledException => ExitCode.NotJudged,
        _ => ExitCode.Failure,
    };
    return (int)code;
}
