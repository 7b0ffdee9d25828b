using System.CommandLine;
using System.Runtime.InteropServices;
using Trame.Cli;
using Trame.Cli.Commands;
using Trame.Cli.Output;
using Trame.Links;

var root = new RootCommand("Checks protocol specs, decodes captures, simulates devices and judges them against their standard.")
{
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
if (parsed.Errors.Count > 0)
{
    parsed.Errors.Select(error => error.Message).Distinct().ToList().ForEach(Terminal.Complain);
    Terminal.Complain($"See 'trame {(parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ")}--help'.");
    return (int)ExitCode.Usage;
}

// The first signal asks a command to wind up, which may mean restoring a device. A second one ends the tool.
using var interrupt = new CancellationTokenSource();
void Interrupt(PosixSignalContext signal)
{
    signal.Cancel = parsed.CommandResult.Command is ToolCommand { WindsUp: true } && !interrupt.IsCancellationRequested;
    _ = interrupt.CancelAsync();
}

using PosixSignalRegistration onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using PosixSignalRegistration onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
try
{
    return await parsed.InvokeAsync(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null }, interrupt.Token);
}
catch (Exception error) when (error is ToolException or IOException or OperationCanceledException)
{
    Terminal.Complain(error is OperationCanceledException ? "Interrupted." : error.Message);
    return (int)(error switch { ToolException known => known.Code, LinkException or OperationCanceledException => ExitCode.NotJudged, _ => ExitCode.Failure });
}
