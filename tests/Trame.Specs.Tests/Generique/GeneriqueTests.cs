using Trame.Conformance;
using Trame.Devices;
using Trame.Framing;
using Trame.Links;
using Trame.Specs.Generique;
using Trame.Specs.Tests.Kit;
using Trame.Testing;
using Trame.Testing.Devices;
using Trame.Text;

namespace Trame.Specs.Tests.Generique;

public class GeneriqueTests
{
    [Fact]
    public async Task The_sender_writes_the_bytes_of_the_standard()
    {
        var sign = new ScriptedDevice();

        await new GeneriqueSender(sign.Link).SendAsync(new(Controller: 3, CarPark: 2, FreePlaces: 65, Display.Closed));
        await Assert.ThrowsAsync<EncodeException>(() => new GeneriqueSender(sign.Link).SendAsync(new(1, 1, 10_000, Display.FreePlaces)));

        Assert.Equal(Convert.FromHexString("01303330321D36351D4604"), Notation.Parse(sign.Heard));
    }

    [Theory]
    [InlineData("tcp")]
    [InlineData("udp")]
    public async Task The_receiver_gives_frames_and_noise_in_order(string scheme)
    {
        await using ILinkListener listener = Link.Listen($"{scheme}://127.0.0.1:0");
        await using ILink sender = await Link.ConnectAsync(listener.Address);
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));

        await sender.WriteAsync(Notation.Parse("<SOH>0101<GS>1234<GS> <EOT><SOH>01<SOH>0101<GS>2<GS>C<EOT>"));
        List<FrameEvent<Count>> heard = await new GeneriqueReceiver(listener).ReadAllAsync(patience.Token).Take(3).ToListAsync();

        Assert.Equal(new(1, 1, 1234, Display.FreePlaces), heard[0].Frame);
        Assert.Equal("<SOH>01", heard[1].Bytes.ToString());
        Assert.Equal(new(1, 1, 2, Display.Full), heard[2].Frame);
    }

    [Fact]
    public async Task The_sign_keeps_each_car_park_apart_and_a_status_overrides_the_count()
    {
        var sign = new SimulatedSign();
        List<string> displayed = [];
        sign.Displayed += displayed.Add;
        var wire = new Wire(sign.OpenPort(), new VirtualClock());

        await wire.ExpectAsync(("<SOH>0101<GS>0042<GS> <EOT><SOH>0102<GS>7<GS>M<EOT>", ""));

        Assert.Equal(("42", "FORCED_MESSAGE", null), (sign.Shown(1, 1), sign.Shown(1, 2), sign.Shown(2, 1)));
        Assert.Equal(["controller 01, car park 01: 42", "controller 01, car park 02: FORCED_MESSAGE"], displayed);
    }

    [Fact]
    public async Task Every_faulty_sender_fails_and_every_sound_one_passes()
    {
        TestSender[] senders = [.. DeviceCatalog.FaultySenders, .. DeviceCatalog.SoundSenders];

        Report[] reports = await Task.WhenAll(senders.Select(sender => ListenAsync(sender.Packets, sender.IsDatagram, staysOpen: false)));

        foreach ((TestSender sender, Report report) in senders.Zip(reports))
        {
            Outcome expected = sender.Clauses.Count == 0 ? Outcome.Passed : Outcome.Failed;
            IEnumerable<CaseResult> failures = report.Results.Where(result => result.Verdict == Verdict.Fail);
            Assert.Equal((sender.Name, expected), (sender.Name, report.Outcome));
            Assert.All(failures, failure => Assert.Contains(failure.Clause, sender.Clauses));
        }
    }

    [Fact]
    public async Task A_last_frame_that_stays_cut_fails_though_the_connection_stays_open()
    {
        Report report = await ListenAsync(
            [Notation.Parse("<SOH>0101<GS>2<GS>C<EOT><SOH>0101<GS>2<GS>C")],
            isDatagram: false,
            staysOpen: true
        );

        Assert.Equal("the end of the data in <SOH>0101<GS>2<GS>C", report.Results.First().Failure.Actual);
    }

    [Fact]
    public async Task Hearing_nothing_is_no_pass() =>
        Assert.Equal(Outcome.NotJudged, (await ListenAsync([], isDatagram: false, staysOpen: true)).Outcome);

    private static Task<Report> ListenAsync(IReadOnlyList<byte[]> packets, bool isDatagram, bool staysOpen) =>
        ConformanceRun.ListenAsync(Bed.SuiteOf("generique"), new OneSender(new(packets), isDatagram, staysOpen), TimeSpan.FromSeconds(1));

    /// <summary>A listener whose one peer has already sent everything, so that no test depends on the machine's speed.</summary>
    private sealed class OneSender(Queue<byte[]> packets, bool isDatagram, bool staysOpen) : ILinkListener, ILink
    {
        private bool _isAccepted;

        public string Address => "a test";

        public TimeProvider Time => TimeProvider.System;

        public bool IsDatagram => isDatagram;

        public async ValueTask<ILink> AcceptAsync(CancellationToken cancellationToken = default)
        {
            if (_isAccepted)
            {
                await Task.Delay(Timeout.Infinite, cancellationToken);
            }

            _isAccepted = true;
            return this;
        }

        public async ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default)
        {
            while (packets.TryDequeue(out byte[] packet))
            {
                if (packet.Length > 0)
                {
                    packet.CopyTo(buffer);
                    return packet.Length;
                }
            }

            await Task.Delay(staysOpen ? Timeout.Infinite : 0, cancellationToken);
            throw new LinkException("The sender has gone.");
        }

        public ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default) =>
            throw new InvalidOperationException("A receiver never answers.");

        public ValueTask DisposeAsync() => ValueTask.CompletedTask;
    }
}
