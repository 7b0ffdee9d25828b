using System.CommandLine;
using System.Threading.Channels;
using Trame.Cli.Errors;
using Trame.Cli.Output;
using Trame.Cli.Specs;
using Trame.Conformance;
using Trame.Devices;
using Trame.Links;
using Trame.Serial;

namespace Trame.Cli.Commands;

internal sealed class SimulateCommand : ToolCommand
{
    private const int QueuedLines = 1024;

    /// <summary>How long the last lines may take to be printed, in case nobody reads them.</summary>
    private static readonly TimeSpan LastLines = TimeSpan.FromSeconds(1);

    private readonly Argument<string> _spec = SpecArgument();
    private readonly Option<string> _listen = EndpointOption("--listen", "Where the device is reached", isRequired: true);
    private readonly Option<string[]> _set = SetOption();

    public SimulateCommand()
        : base("simulate", "Runs a simulated device until it is interrupted, and prints what it would display.") =>
        AddAll(_spec, _listen, _set);

    public override bool WindsUp => true;

    protected override async Task<ExitCode> RunAsync(ParseResult parsed, CancellationToken cancellationToken)
    {
        Endpoint endpoint = EndpointOf(parsed, _listen) ?? throw ToolException.Usage("--listen is needed.");
        ConformanceSuite suite = SuiteSettings.Load(parsed.GetRequiredValue(_spec), parsed.GetValue(_set));
        ISimulator simulator = ToolException.Guard(ExitCode.Usage, () => suite.CreateSimulator(TimeProvider.System));

        // A device must not stall because nobody reads its display.
        var dropsOldest = new BoundedChannelOptions(QueuedLines) { FullMode = BoundedChannelFullMode.DropOldest };
        Channel<string> display = Channel.CreateBounded<string>(dropsOldest);
        simulator.Displayed += line => display.Writer.TryWrite(line);
        await using ILinkListener listener = AnyLink.Listen(endpoint);
        Terminal.Line($"{suite.Protocol.Descriptor.Name} is listening on {listener.Address}");
        Task printing = Task.Run(() => PrintAsync(display.Reader), CancellationToken.None);
        await DeviceHost.ServeAsync(simulator, listener, cancellationToken);
        display.Writer.Complete();
        await Task.WhenAny(printing, Task.Delay(LastLines, CancellationToken.None));
        return ExitCode.Success;
    }

    private static async Task PrintAsync(ChannelReader<string> lines)
    {
        await foreach (string line in lines.ReadAllAsync())
        {
            Terminal.Line(line);
        }
    }
}
