using System.Globalization;
using Trame.Commands;
using Trame.Conformance;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Links;
using Trame.Serial;
using Trame.Specs.Comidx;
using Trame.Specs.Nfp99302;
using Trame.Specs.Tests.Kit;
using Trame.Testing;
using Trame.Text;

namespace Trame.Specs.Tests.Lines;

/// <summary>What goes wrong on real lines, and the clients and cases over real sockets and pseudo-terminals.</summary>
public class RealLineTests
{
    private static readonly ChannelOptions Patient = new() { Timeout = TimeSpan.FromMinutes(1) };

    [Fact]
    public async Task A_frame_that_arrives_in_pieces_is_no_checksum_error()
    {
        ScriptedDevice station = new ScriptedDevice().On("DT", "<STX>MP").On("", "A0OK<ETX>", afterSeconds: 1).On("", "-", afterSeconds: 2);

        Assert.Equal("OK", await AskAsync(station.Link, "DT"));
        Assert.Single(station.Writes);
    }

    [Fact]
    public async Task A_checksum_may_equal_any_delimiter()
    {
        for (int sum = 0; sum < 128; sum++)
        {
            // The last two characters add up to one more each time.
            string text = new(['X', (char)(' ' + (sum / 2)), (char)(' ' + ((sum + 1) / 2))]);
            string typed = Notation.Format(ByteString.FromText(text).Span);
            ScriptedDevice station = new ScriptedDevice().On("DT", Wire.Summed($"<STX>MPA0{typed}<ETX>"));

            Assert.Equal(text, await AskAsync(station.Link, "DT"));
        }
    }

    [Fact]
    public async Task Parity_that_arrives_in_bit_7_is_checked_and_taken_off()
    {
        ScriptedDevice gateway = new ScriptedDevice().On("<ENQ>MPA0D<0xD4><ETX>.", "<0x82>MPA0<0xCF>K<ETX>-");

        Assert.Equal("OK", await AskAsync(gateway.Link.WithParity(SoftwareParity.Even), "DT"));
    }

    [Theory]
    [InlineData(Mode.Base)]
    [InlineData(Mode.Test)]
    [InlineData(Mode.Terminal)]
    public async Task An_echo_is_not_taken_for_the_answer_even_without_echo_removal(Mode mode)
    {
        var clock = new VirtualClock();
        IProcedure station = Bed.SuiteOf("nfp99302").CreateSimulator(clock).OpenPort();
        var link = new SimulatedLink(new BadLine(station, clock, Trouble.Echoes, seed: 0), clock);

        Assert.Matches("^STATUS ID=DURAND [^!]*ID=TOTO [^!]*00:00:00$", await AskAsync(link, "ST ID=*", mode));
    }

    [Fact]
    public async Task A_comma_locale_does_not_move_the_point()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        ScriptedDevice indicator = new ScriptedDevice()
            .On("<ENQ>", "<ACK>")
            .On("<ETX>", "<ACK>" + Wire.Block(" 001940000000 0019404K01I B"));

        Weight weight = await new ComidxLine(indicator.Link).Station(3).ReadWeightAsync();

        TypeDescriptor type = ComidxProtocol.Descriptor.Types.Single(type => type.Name == nameof(Weight));
        Assert.Contains("gross: 19.40,", type.Describe(weight).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_weighbridge_is_read_over_a_serial_port_and_an_unplugged_one_is_noticed()
    {
        await using var terminal = new PseudoTerminal();
        await using ILink link = SerialLink.Open($"serial:{terminal.Path}?baud=9600&format=8N1&parity=even");
        ComidxClient scale = new ComidxLine(link, Patient).Station(3);
        ISimulator indicator = Bed.SuiteOf("comidx").CreateSimulator(TimeProvider.System);
        ILink farEnd = terminal.Master.WithParity(SoftwareParity.Even);
        await using (Wire.Serve(stop => DeviceHost.ServeAsync(indicator, farEnd, stop)))
        {
            Assert.Equal(8950, (await scale.ReadWeightAsync()).Net);
        }

        Task<Weight> pending = scale.ReadWeightAsync();
        await terminal.Master.DisposeAsync();

        Assert.Equal(ExchangeFailure.LinkLost, (await Assert.ThrowsAsync<ExchangeException>(() => pending)).Failure);
    }

    [Theory]
    [InlineData("base")]
    [InlineData("test")]
    [InlineData("terminal")]
    public async Task The_printed_LCR_exchanges_pass_over_TCP_and_a_serial_port(string mode)
    {
        ConformanceSuite suite = Bed.SuiteOf("lcr", $"mode={mode}");
        ISimulator station = suite.CreateSimulator(TimeProvider.System);
        await using ILinkListener listener = Link.Listen("tcp://127.0.0.1:0");
        await using var terminal = new PseudoTerminal();
        await using ILink serial = SerialLink.Open($"serial:{terminal.Path}");
        await using IAsyncDisposable service = Wire.Serve(stop =>
            Task.WhenAll(DeviceHost.ServeAsync(station, listener, stop), DeviceHost.ServeAsync(station, terminal.Master, stop))
        );
        await using ILink socket = await Link.ConnectAsync(listener.Address);
        foreach (ILink link in new[] { socket, serial })
        {
            Report report = await ConformanceRun.RunAsync(
                [suite],
                RunTarget.Device(link, mode),
                new()
                {
                    Allow = Effect.Destructive,
                    Only = ["/6.2.3/", "/6.7.2.1/"],
                    Timeout = Patient.Timeout.Value,
                }
            );

            Assert.All(report.Results, result => Assert.Equal(Verdict.Pass, result.Verdict));
            Assert.Equal(13, report.Results.Count(result => result.Case.Clause is "6.2.3" or "6.7.2.1"));
        }
    }

    [Fact]
    public async Task One_process_holds_dialogues_with_500_devices_at_once()
    {
        const int Devices = 500;
        ILinkListener[] listeners = [.. Enumerable.Range(0, Devices).Select(_ => Link.Listen("tcp://127.0.0.1:0"))];
        await using (Wire.Serve(stop => Task.WhenAll(listeners.Select((listener, index) => ServeIndicatorAsync(listener, index, stop)))))
        {
            ILink[] links = await Task.WhenAll(listeners.Select(listener => Link.ConnectAsync(listener.Address)));
            await Task.WhenAll(links.Select(WeighFiveTimesAsync));
        }

        await Task.WhenAll(listeners.Select(listener => listener.DisposeAsync().AsTask()));
    }

    private static Task ServeIndicatorAsync(ILinkListener listener, int index, CancellationToken stop)
    {
        var indicator = new SimulatedIndicator(index % 10, Model.Solo, TimeProvider.System) { Scale = { Load = index * 10 } };
        return DeviceHost.ServeAsync(indicator, listener, stop);
    }

    private static async Task WeighFiveTimesAsync(ILink link, int index)
    {
        await using ILink owned = link;
        ComidxClient scale = new ComidxLine(link, Patient).Station(index % 10);
        for (int number = 1; number <= 5; number++)
        {
            Weighing weighing = (await scale.WeighAsync()).Value;
            Assert.Equal((index * 10m, number), (weighing.Gross, weighing.Number));
        }
    }

    private static async Task<string> AskAsync(ILink link, string question, Mode mode = Mode.Base)
    {
        Reply reply = await new Nfp99302Line(link).Station("MPA", mode).AskAsync(question);
        return reply.Data.ToText();
    }
}
