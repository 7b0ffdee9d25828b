using CsCheck;
using Trame.Framing;
using Trame.Text;

namespace Trame.Runtime.Tests.Framing;

public class FrameScannerTests
{
    [Theory]
    [InlineData("<SOH>1<EOT><SOH>22<EOT>", "frame 0+3, frame 3+4")]
    [InlineData("hello<SOH>1<EOT>bye", "start 0+5, frame 5+3, start 8+3")]
    [InlineData("<SOH>12<SOH>3<EOT>", "end 0+3, frame 3+3")]
    [InlineData("<SOH>1x3<EOT><SOH>1<EOT>", "end 0+5, frame 5+3")]
    [InlineData("<SOH>1x<EOT><SOH>x2<EOT>", "end 0+4, number 4+4")]
    [InlineData("ab<SOH>x<EOT>cd", "number 0+7")]
    [InlineData("<SOH><SOH><SOH><SOH>1<EOT>", "number 0+3, frame 3+3")]
    [InlineData("<SOH>1<EOT><SOH>2", "frame 0+3, end 3+2")]
    public void Delimited_frames_are_told_from_noise(string input, string expected) =>
        AssertEvents<Delimited>(Notation.Parse(input), expected);

    [Theory]
    [InlineData("<NUL><DEL><STX>A<ETX>F<NUL><NUL><STX>A<ETX>F<DEL>", "frame 2+4, frame 8+4")]
    [InlineData("<NUL>x<NUL>y<NUL><STX>A<ETX>F", "start 1+3, frame 5+4")]
    [InlineData("<STX>A<ETX><STX><STX>A<ETX>F", "sum 0+4, frame 4+4")]
    [InlineData("<STX>A<ETX><STX><STX>A<ETX>G", "sum 0+4, sum 4+4")]
    [InlineData("<STX>A<ETX><NUL><NUL><STX>A<ETX>F", "sum 0+4, frame 5+4")]
    [InlineData("<STX>cut<STX>A<ETX>F", "sum 0+4, frame 4+4")]
    public void Fill_is_silent_and_a_wrong_checksum_stays_with_its_frame(string input, string expected) =>
        AssertEvents<Summed>(Notation.Parse(input), expected);

    [Fact]
    public void A_checksum_may_equal_any_delimiter()
    {
        // The two bytes add up to one more each time.
        static Summed WithSum(int step) => new(new byte[] { (byte)('@' + (step / 2)), (byte)(' ' + ((step + 1) / 2)) });

        Summed[] frames = [.. Enumerable.Range(0, 128).Select(WithSum)];
        Assert.Equal(128, frames.Select(frame => frame.Encode()[^1]).Distinct().Count());

        Assert.Equal(frames, Scan<Summed>([.. frames.SelectMany(frame => frame.Encode())], 1).Select(next => next.Frame));
    }

    [Fact]
    public void A_payload_that_holds_a_valid_frame_does_not_end_the_frame_early() =>
        AssertEvents<Counted>(new Counted(1, new Counted(2, new byte[] { 9 }).Encode()).Encode(), "frame 0+9");

    [Fact]
    public void A_frame_inside_a_cut_one_is_found_at_the_end_of_the_input() =>
        AssertEvents<Counted>([200, 16, 200, .. new Counted(100, new byte[] { 9 }).Encode()], "data 0+3, frame 3+5");

    [Fact]
    public void Two_damaged_frames_with_no_start_byte_are_two_stretches()
    {
        byte[] good = new Counted(1, new byte[] { 0, 1, 2, 0 }).Encode();
        byte[] damaged = [.. good[..^1], (byte)~good[^1]];

        AssertEvents<Counted>([.. damaged, .. damaged, .. good], "check 0+8, check 8+8, frame 16+8");
    }

    [Fact]
    public void Noise_is_explained_by_its_first_frame_start()
    {
        FrameEvent<Delimited> noise = Scan<Delimited>(Notation.Parse("<SOH>7<EOT>ab<SOH>x<EOT>"), 2)[1];

        Assert.Equal("ab<SOH>x<EOT>", noise.Bytes.ToString());
        Assert.Equal("at offset 3, number: expected a digit, found \"x\"", noise.Error.ToString());
        Assert.Equal("1.1", noise.Error.Clause);
    }

    [Fact]
    public void A_cut_frame_is_invalid_once_flushed_and_the_scanner_goes_on()
    {
        var scanner = FrameScanner.Create<Delimited>();
        scanner.Append(Notation.Parse("<SOH>1"));
        Assert.False(scanner.TryRead(out _));
        Assert.True(scanner.HasPending);

        scanner.Flush();
        scanner.Append(Notation.Parse("<EOT><SOH>2<EOT>"));

        List<FrameEvent<Delimited>> events = Drain(scanner);
        Assert.Equal("end 0+2, start 2+1, frame 3+3", Summary(events));
        Assert.Equal(DecodeStatus.Invalid, events[0].Error.Status);
        Assert.False(scanner.HasPending);
    }

    [Fact]
    public void Reset_forgets_everything()
    {
        var scanner = FrameScanner.Create<Delimited>();
        scanner.Append(Notation.Parse("x<SOH>1"));
        Assert.Empty(Drain(scanner));

        scanner.Reset();
        scanner.Append(Notation.Parse("<SOH>2<EOT>"));

        Assert.Equal("frame 0+3", Summary(Drain(scanner)));
    }

    [Fact]
    public void A_frame_without_end_is_refused_at_its_longest()
    {
        FrameEvent<Summed> noise = Assert.Single(Scan<Summed>([2, .. Enumerable.Repeat((byte)'a', 5000)], 7));

        Assert.Equal((5001, 512), (noise.Length, noise.Bytes.Length));
        Assert.Equal("a frame of 1 to 32 bytes", noise.Error.Expected);
    }

    [Theory]
    [InlineData("<SOH>12345678901<EOT>", 100_000)]
    [InlineData("<SOH><SOH><SOH><SOH>", 0)]
    [InlineData("no frame here", 0)]
    public void Clean_frames_and_endless_noise_take_no_memory(string unit, int expectedEvents)
    {
        byte[] bytes = Notation.Parse(unit);
        var scanner = FrameScanner.Create<Delimited>();
        int events = 0;
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 100_000; i++)
        {
            scanner.Append(bytes);
            events += scanner.TryRead(out _) ? 1 : 0;
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 50_000);
        Assert.Equal(expectedEvents, events);
    }

    [Fact]
    public void Any_split_of_any_bytes_gives_the_same_events()
    {
        AssertSplitsAgree<Delimited>(new Delimited(42).Encode());
        AssertSplitsAgree<Summed>(new Summed("AB"u8.ToArray()).Encode());
        AssertSplitsAgree<Counted>(new Counted(1, new byte[] { 2, 3 }).Encode());
    }

    internal static string Summary<T>(IEnumerable<FrameEvent<T>> events) => string.Join(", ", events.Select(Summary));

    private static string Summary<T>(FrameEvent<T> next)
    {
        string what = next.IsFrame ? "frame" : next.Error.Field;
        return $"{what} {next.Offset}+{next.Length}";
    }

    private static void AssertSplitsAgree<T>(byte[] good)
        where T : IFrame<T>
    {
        Gen<byte[]> piece = Gen.OneOf(
            Gen.Const(good),
            Gen.Int[1, good.Length].Select(length => good[..length]),
            Gen.Char["\0\u0001\u0002\u0003\u00041\u007F"].Select(character => (byte)character).Array[1, 6],
            Gen.Byte.Array[1, 40]
        );
        PCG random = PCG.Parse("0N0XIzNsQ0O2");
        for (int run = 0; run < 500; run++)
        {
            byte[] input = [.. piece.Array[1, 12].Generate(random, null, out _).SelectMany(bytes => bytes)];
            List<FrameEvent<T>> whole = Scan<T>(input, input.Length);

            Assert.Equal(whole.Select(InFull), Scan<T>(input, 1).Select(InFull));
            Assert.Equal(whole.Select(InFull), Scan<T>(input, 2 + (run % 19)).Select(InFull));
            AssertOnlyFillIsUntold(input, whole);
        }

        static string InFull(FrameEvent<T> next) => $"{next.Offset} {next.Length} {next.Frame} {next.Error} {next.Bytes}";
    }

    private static void AssertOnlyFillIsUntold<T>(byte[] input, List<FrameEvent<T>> events)
        where T : IFrame<T>
    {
        int end = 0;
        foreach (FrameEvent<T> next in events)
        {
            Assert.False(input.AsSpan(end..(int)next.Offset).ContainsAnyExcept(T.Fill));
            end = (int)next.Offset + next.Length;
            Assert.Equal(input[(int)next.Offset..end], next.IsFrame ? next.Frame.Encode() : next.Bytes.Span.ToArray());
        }

        Assert.False(input.AsSpan(end).ContainsAnyExcept(T.Fill));
    }

    private static void AssertEvents<T>(byte[] input, string expected)
        where T : IFrame<T>
    {
        for (int chunkSize = 1; chunkSize <= input.Length; chunkSize++)
        {
            Assert.Equal(expected, Summary(Scan<T>(input, chunkSize)));
        }
    }

    private static List<FrameEvent<T>> Scan<T>(byte[] input, int chunkSize)
        where T : IFrame<T>
    {
        var scanner = FrameScanner.Create<T>();
        var events = new List<FrameEvent<T>>();
        foreach (byte[] chunk in input.Chunk(chunkSize))
        {
            scanner.Append(chunk);
            events.AddRange(Drain(scanner));
        }

        scanner.Flush();
        return [.. events, .. Drain(scanner)];
    }

    private static List<FrameEvent<T>> Drain<T>(FrameScanner<T> scanner)
    {
        var events = new List<FrameEvent<T>>();
        while (scanner.TryRead(out FrameEvent<T> next))
        {
            events.Add(next);
        }

        return events;
    }
}
