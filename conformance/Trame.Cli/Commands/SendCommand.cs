using System.CommandLine;
using Trame.Cli.Errors;
using Trame.Cli.Input;
using Trame.Cli.Output;
using Trame.Cli.Specs;
using Trame.Commands;
using Trame.Conformance;
using Trame.Descriptors;
using Trame.Links;
using Trame.Serial;

namespace Trame.Cli.Commands;

internal sealed class SendCommand : ToolCommand
{
    private readonly Argument<string> _spec = SpecArgument();
    private readonly Argument<string[]> _commands = new("COMMAND")
    {
        Description =
            "A request as the standard writes it, between quotes, or a command's or a frame's name followed by FIELD=VALUE. "
            + "Several are sent in turn.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> _target = EndpointOption("--target", "The device", isRequired: true);
    private readonly Option<string[]> _set = SetOption();
    private readonly Option<string> _timeout = TimeoutOption();
    private readonly Option<string> _duration = new("--duration")
    {
        Description =
            "Goes on printing events for this long after the last command. A stream that is left running gets 5s, and is then stopped.",
        HelpName = "TIME",
    };
    private readonly Option<bool> _json = new("--json") { Description = "Prints a line of JSON for each reply and each event." };
    private readonly Option<bool> _verbose = new("--verbose") { Description = "Prints the bytes sent and received, on standard error." };

    public SendCommand()
        : base("send", "Sends commands to a device, and prints its answers and its events decoded.") =>
        AddAll(_spec, _commands, _target, _set, _timeout, _duration, _json, _verbose);

    public override bool WindsUp => true;

    protected override async Task<ExitCode> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        Endpoint endpoint = EndpointOf(parsed, _target) ?? throw ToolException.Usage("--target is needed.");
        ConformanceSuite suite = SuiteSettings.Load(parsed.GetRequiredValue(_spec), parsed.GetValue(_set));
        TimeSpan? duration = DurationOf(parsed, _duration);
        string[] words = parsed.GetValue(_commands) ?? [];
        if (words.Length == 0 && duration is null)
        {
            throw ToolException.Usage("Give a COMMAND to send, or a --duration to listen for.");
        }

        if (duration is not null && suite.Protocol.Descriptor.HasCustomProcedure)
        {
            throw ToolException.Usage($"--duration waits for events, and the procedure of {suite.Protocol.Descriptor.Name} has none.");
        }

        List<ByteString> requests = words.Length == 0 ? [] : new Requests(suite.Protocol).Parse(words);
        var printer = new ReplyPrinter(suite, parsed.GetValue(_json));

        // Where there are no commands, a frame that comes may be the echo of one that was sent.
        bool printsEvents = suite.Protocol.Descriptor.Commands.Count > 0 || duration is not null;
        var options = new ChannelOptions
        {
            Timeout = DurationOf(parsed, _timeout),
            OnTraffic = parsed.GetValue(_verbose) ? PrintTraffic : null,
            OnEvent = printsEvents ? printer.PrintEvent : null,
        };
        await using ILink link = await AnyLink.ConnectAsync(endpoint, cancellationToken);
        try
        {
            ICommandChannel channel = suite.Protocol.Connect(link, suite.Settings, options);
            await new Conversation(suite.Protocol, channel, printer).RunAsync(requests, duration, cancellationToken);
            return ExitCode.Success;
        }
        catch (ExchangeException failure)
        {
            bool isDevicesFault = failure.Failure is ExchangeFailure.BadAnswer or ExchangeFailure.Rejected;
            throw new ToolException(
                isDevicesFault ? ExitCode.Failure : ExitCode.NotJudged,
                failure.Message + MissingSetUp(suite.Protocol, requests)
            );
        }
        catch (Exception unsendable) when (unsendable is ArgumentException or DecodeException or NotSupportedException)
        {
            throw new ToolException(unsendable is NotSupportedException ? ExitCode.Usage : ExitCode.Failure, unsendable.Message);
        }
    }

    /// <summary>Only what was asked for is sent, so a set-up that was left out may be why the device is silent.</summary>
    private static string MissingSetUp(Protocol protocol, List<ByteString> requests)
    {
        List<CommandDescriptor> sent = [.. requests.Select(protocol.Identify).OfType<CommandDescriptor>()];
        CommandDescriptor? early = sent.Find(command => command.After is { } setUp && !sent.Exists(other => other.Name == setUp));
        return early is null ? "" : $" {early.Name} comes after {early.After}, which send does not run by itself.";
    }

    private static void PrintTraffic(Traffic traffic) =>
        Terminal.Error(FormattableString.Invariant($"{traffic.Time.ToLocalTime():HH:mm:ss.fff} {traffic}"));
}
