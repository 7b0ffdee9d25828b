using System.CommandLine;
using Trame.Cli.Errors;
using Trame.Cli.Input;
using Trame.Cli.Output;
using Trame.Cli.Specs;
using Trame.Commands;
using Trame.Conformance;
using Trame.Descriptors;
using Trame.Links;

namespace Trame.Cli.Commands;

internal sealed class SendCommand : ToolCommand
{
    private readonly Argument<string> _spec = SpecArgument();
    private readonly Argument<string[]> _commands = new("COMMAND")
    {
        Description =
            "A request as the standard writes it, between quotes, or a command's or a frame's name followed by FIELD=VALUE. "
            + "Several are sent in turn.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> _target = EndpointOption("--target", "The device", isRequired: true);
    private readonly Option<string[]> _set = SetOption();
    private readonly Option<string> _timeout = TimeoutOption();
    private readonly Option<bool> _json = new("--json") { Description = "Prints a line of JSON for each reply." };
    private readonly Option<bool> _verbose = new("--verbose") { Description = "Prints the bytes sent and received, on standard error." };

    public SendCommand()
        : base("send", "Sends commands to a device, and prints its answers decoded.") =>
        AddAll(_spec, _commands, _target, _set, _timeout, _json, _verbose);

    public override bool WindsUp => true;

    protected override async Task<ExitCode> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        Endpoint endpoint = EndpointOf(parsed, _target) ?? throw ToolException.Usage("--target is needed.");
        ConformanceSuite suite = SuiteSettings.Load(parsed.GetRequiredValue(_spec), parsed.GetValue(_set));
        List<ByteString> requests = new Requests(suite.Protocol).Parse(parsed.GetRequiredValue(_commands));
        var options = new ChannelOptions
        {
            Timeout = DurationOf(parsed, _timeout),
            OnTraffic = parsed.GetValue(_verbose) ? PrintTraffic : null,
        };
        var printer = new ReplyPrinter(suite, parsed.GetValue(_json));
        await using ILink link = await ConnectAsync(endpoint, cancellationToken);
        try
        {
            ICommandChannel channel = suite.Protocol.Connect(link, suite.Settings, options);
            foreach (ByteString request in requests)
            {
                CommandDescriptor? command = suite.Protocol.Identify(request);
                Reply reply = await channel.ExchangeAsync(request, command, cancellationToken);
                printer.Print(request, command, reply);
            }

            return ExitCode.Success;
        }
        catch (ExchangeException failure)
        {
            bool isDevicesFault = failure.Failure is ExchangeFailure.BadAnswer or ExchangeFailure.Rejected;
            throw new ToolException(isDevicesFault ? ExitCode.Failure : ExitCode.NotJudged, failure.Message);
        }
        catch (Exception unsendable) when (unsendable is ArgumentException or DecodeException or NotSupportedException)
        {
            throw new ToolException(unsendable is NotSupportedException ? ExitCode.Usage : ExitCode.Failure, unsendable.Message);
        }
    }

    private static void PrintTraffic(Traffic traffic) =>
        Terminal.Error(FormattableString.Invariant($"{traffic.Time.ToLocalTime():HH:mm:ss.fff} {traffic}"));
}
