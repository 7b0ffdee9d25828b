using System.Buffers;
using Trame.Commands;
using Trame.Devices;
using Trame.Framing;
using Trame.Links;
using Trame.Testing;
using Trame.Text;

namespace Trame.Conformance.Tests;

/// <summary>Frames that share a flag, and frames that only a silence ends, on literal bytes.</summary>
public class FrameEndTests
{
    [Theory]
    [InlineData("7E 011112 7E 012223 7E 013334 7E", "0111 0122 0133")]
    [InlineData("7E 7E 011112 7E 7E 7E 012223 7E 7E", "0111 0122")]
    [InlineData("7E 011112 7E 012299 7E 013334 7E", "0111 checksum 0133")]
    [InlineData("011112 7E 012223 7E", "start 0122")]
    public void A_reader_finds_each_frame_between_flags_however_the_bytes_are_split(string stream, string expected)
    {
        byte[] bytes = Bytes(stream);
        foreach (int size in new[] { 1, 2, 5, bytes.Length })
        {
            FrameScanner<Flagged.Packet> scanner = FrameScanner.Create<Flagged.Packet>();
            List<string> found = [.. bytes.Chunk(size).SelectMany(piece => Scan(scanner, piece, frame => frame.Data))];
            Assert.False(scanner.HasPending && !stream.EndsWith("7E 7E", StringComparison.Ordinal));
            scanner.Flush();

            Assert.Equal(expected, string.Join(' ', found.Concat(Scan(scanner, [], frame => frame.Data))));
        }
    }

    [Fact]
    public async Task A_client_takes_the_answer_that_shares_a_flag_with_an_event_or_the_last_answer()
    {
        var device = new ScriptedDevice()
            .On(Named("7E 0101 7E"), Named("7E 7E 09020B 7E 011112 7E"))
            .On(Named("7E 0101 7E"), Named("012223 7E"));
        var client = Flagged.FlaggedClient.Connect(device.Link, new ChannelOptions { Retries = 0 });

        Assert.Equal((0x11, 0x22), ((await client.ReadAsync()).Percent, (await client.ReadAsync()).Percent));
    }

    [Fact]
    public async Task A_simulator_answers_each_request_between_flags()
    {
        await using SimulatedLink link = Simulators.LinkTo(Flagged.FlaggedProtocol.Descriptor);

        Assert.Equal(Named("7E 011112 7E 7E 011112 7E"), await link.TalkAsync(Named("7E 0101 7E 0102 7E 0101 7E")));
    }

    [Fact]
    public void A_scanner_ends_a_burst_only_when_it_is_told_of_the_silence()
    {
        FrameScanner<Bursts.Packet> scanner = FrameScanner.Create<Bursts.Packet>();
        string AfterSilence(string burst)
        {
            Assert.Empty(Scan(scanner, Bytes(burst), frame => frame.Data));
            scanner.Flush();
            return string.Join(' ', Scan(scanner, [], frame => frame.Data));
        }

        // The first three bytes are a frame by themselves, and so are the last two of the damaged burst.
        Assert.Equal("010507", AfterSilence("01 05 07 0E"));
        Assert.Equal("checksum", AfterSilence("FE 01 02"));
        Assert.Equal("end", AfterSilence("00 00 00 00 00 00 00 00 00 01 00"));
        Assert.Equal("01", AfterSilence("01 02"));
    }

    [Fact]
    public async Task A_reader_on_a_link_times_the_silence_itself()
    {
        var clock = new VirtualClock();
        await using var link = new SimulatedLink(new Burster(clock, (0, "01 05 07"), (3, "0E"), (40, "09 02 0C")), clock);
        await link.WriteAsync(Bytes("00"));
        FrameReader<Bursts.Packet> reader = FrameReader.Create<Bursts.Packet>(link);

        List<string> frames = [];
        while (frames.Count < 2 && await reader.WaitToReadAsync() && reader.TryRead(out FrameEvent<Bursts.Packet> next))
        {
            frames.Add(Convert.ToHexString(next.Frame.Data.Span));
        }

        Assert.Equal(["010507", "0902"], frames);
    }

    [Theory]
    [InlineData(300)]
    [InlineData(9600)]
    public async Task A_client_reads_an_answer_up_to_the_silence_at_any_speed(int baud)
    {
        var clock = new VirtualClock();
        var device = new Burster(clock, (0, "09 02 0C"), (400, "01 05 07 09 17"));
        await using ILink link = new SerialLine(device, clock, baud).Open(FormattableString.Invariant($"baud={baud}"));
        var client = Bursts.BurstsClient.Connect(link, new ChannelOptions { Retries = 0 });

        Assert.Equal([5, 7, 9], (await client.ReadAsync()).Values);
    }

    [Fact]
    public async Task A_simulator_takes_no_request_out_of_a_longer_burst()
    {
        await using SimulatedLink link = Simulators.LinkTo(Bursts.BurstsProtocol.Descriptor);

        Assert.Equal("", await link.TalkAsync(Named("01 02 01 02")));
        Assert.Equal(Named("01 05 07 09 17"), await link.TalkAsync(Named("01 02")));
    }

    [Fact]
    public async Task The_derived_cases_pass_and_leave_out_what_a_silence_forbids()
    {
        Report report = await ConformanceRun.RunAsync(
            [new(Flagged.FlaggedProtocol.Descriptor), new(Bursts.BurstsProtocol.Descriptor)],
            RunTarget.Simulators
        );

        List<string> ids = [.. report.Results.Select(result => result.Case.Id)];
        report.AssertNoneFails();
        Assert.Contains(ids, id =>
            id.StartsWith("flagged/", StringComparison.Ordinal) && id.EndsWith("derived.Read.bytewise", StringComparison.Ordinal)
        );
        Assert.DoesNotContain(ids, id =>
            id.StartsWith("bursts/", StringComparison.Ordinal) && id.EndsWith("derived.Read.bytewise", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task A_recording_keeps_the_short_silence_that_cut_an_answer()
    {
        var clock = new VirtualClock();
        var device = new Burster(clock, (0, "01 05"), (15, "07 09 17"));
        await using var link = new SimulatedLink(device, clock);

        Report live = await Runs.JudgeAsync(Bursts.BurstsProtocol.Descriptor, link);
        Report replay = await Runs.ReplayAsync(Bursts.BurstsProtocol.Descriptor, live.ToRecording());

        Assert.Contains("< 01 05\n. silence\n< 07 09 17\n", live.ToRecording(), StringComparison.Ordinal);
        Assert.Equal(Verdict.Fail, live.Case("derived.Read.replies").Verdict);
        Assert.Equal(live.Case("derived.Read.replies").Reason, replay.Case("derived.Read.replies").Reason);
    }

    private static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal));

    private static string Named(string hex) => Notation.Format(Bytes(hex));

    private static List<string> Scan<T>(FrameScanner<T> scanner, byte[] piece, Func<T, ByteString> dataOf)
    {
        scanner.Append(piece);
        List<string> found = [];
        while (scanner.TryRead(out FrameEvent<T> next))
        {
            found.Add(next.IsFrame ? Convert.ToHexString(dataOf(next.Frame).Span) : next.Error.Field);
        }
        return found;
    }

    /// <summary>Once it has heard anything, it sends some bytes at set times, in milliseconds from then.</summary>
    private sealed class Burster(VirtualClock clock, params (int At, string Hex)[] bursts) : IProcedure
    {
        private readonly Queue<(int At, string Hex)> _left = new(bursts);
        private TimeSpan? _start;

        public TimeSpan? WakeIn => _left.Count == 0 ? null : _start + TimeSpan.FromMilliseconds(_left.Peek().At) - clock.Elapsed;

        public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output) =>
            _start ??= clock.Elapsed + TimeSpan.FromMilliseconds(200);

        public void Wake(IBufferWriter<byte> output)
        {
            while (WakeIn <= TimeSpan.Zero)
            {
                output.Write(Bytes(_left.Dequeue().Hex));
            }
        }
    }
}
