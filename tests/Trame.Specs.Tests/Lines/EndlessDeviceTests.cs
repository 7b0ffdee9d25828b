using System.Buffers;
using Trame.Commands;
using Trame.Conformance;
using Trame.Devices;
using Trame.Specs.Comidx;
using Trame.Specs.Nfp99302;
using Trame.Specs.Tests.Kit;
using Trame.Testing;
using Trame.Text;

namespace Trame.Specs.Tests.Lines;

/// <summary>No device can make a client or a run wait or grow for ever.</summary>
public class EndlessDeviceTests
{
    public static TheoryData<string, double> Babble =>
        new()
        {
            { "x", 0.001 },
            { "x", 1.9 },
            { "<NUL>", 0.01 },
            { "<CR><LF>", 0.5 },
            { "<STX>", 0.01 },
            { "<STX>MPA0abc", 1 },
            { "-MPA0", 0.3 },
            { "<ACK>5", 0.1 },
            { "<NAK>7", 0.1 },
            { "<STX>MPB0OK<ETX>.", 0.2 },
        };

    [Theory]
    [MemberData(nameof(Babble))]
    public async Task A_device_that_babbles_or_trickles_gets_an_error(string bytes, double everySeconds)
    {
        static Func<SimulatedLink, Task> AskIn(Mode mode) =>
            link => new Nfp99302Line(link).Station("MPA", mode).AskAsync("DT", Effect.Read);

        Func<SimulatedLink, Task>[] calls =
        [
            link => new ComidxLine(link).Station(3).ReadWeightAsync(),
            .. Enum.GetValues<Mode>().Select(AskIn),
        ];
        foreach (Func<SimulatedLink, Task> call in calls)
        {
            var clock = new VirtualClock();
            var link = new SimulatedLink(new Babbler(bytes, everySeconds, clock), clock);

            await Assert.ThrowsAsync<ExchangeException>(() => call(link));

            Assert.InRange(clock.Elapsed, TimeSpan.Zero, new ChannelOptions().ExchangeLimit);
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("some data")]
    public async Task Blocks_without_end_get_an_error(string data)
    {
        int sent = 0;
        string NextBlock(string heard)
        {
            int number = sent % 10;
            sent++;
            return Wire.Summed($"<STX>MPA{number}{data}<ETB>");
        }

        var station = new ScriptedDevice { Otherwise = NextBlock };

        ExchangeException error = await Assert.ThrowsAsync<ExchangeException>(() =>
            new Nfp99302Line(station.Link).Station("MPA").AskAsync("TRACE")
        );

        Assert.Contains("goes on past 65535 bytes or 8192 blocks", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("comidx", "x")]
    [InlineData("nfp99302", "x")]
    [InlineData("comidx", "<CR>")]
    [InlineData("nfp99302", "<NUL>")]
    public async Task A_run_against_a_babbling_device_ends_and_is_no_pass(string spec, string bytes)
    {
        var clock = new VirtualClock();

        Report report = await ConformanceRun.RunAsync(
            [Bed.SuiteOf(spec)],
            RunTarget.Device(new SimulatedLink(new Babbler(bytes, 0.05, clock), clock), "babbler")
        );

        Assert.Equal((Outcome.Failed, 0), (report.Outcome, report.Count(Verdict.Pass)));
    }

    private sealed class Babbler : IProcedure
    {
        private readonly byte[] _bytes;
        private readonly TimeSpan _interval;
        private readonly Deadline _next;

        public Babbler(string bytes, double everySeconds, VirtualClock clock)
        {
            _bytes = Notation.Parse(bytes);
            _interval = TimeSpan.FromSeconds(everySeconds);
            _next = new Deadline(clock);
            _next.Set(_interval);
        }

        public TimeSpan? WakeIn => _next.Remaining;

        public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output) { }

        public void Wake(IBufferWriter<byte> output)
        {
            output.Write(_bytes);
            _next.Set(_interval);
        }
    }
}
