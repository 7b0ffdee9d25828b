using Trame.Descriptors;
using Trame.Framing;
using Trame.Text;

namespace Trame.Conformance.Tests;

/// <summary>In a capture, a frame with no start marker begins only after another frame or a terminator.</summary>
public class LineScanningTests
{
    [Theory]
    [InlineData("-123456.75<CR>", "noise 0+11")]
    [InlineData("ERR 42<CR>1#2.5<CR>7<CR>", "noise 0+7, noise 7+6, 7<CR>")]
    [InlineData("1<CR><LF>2<CR><LF>", "1<CR>, noise 2+1, 2<CR>, noise 5+1")]
    public void The_tail_of_a_bad_line_is_no_frame(string input, string expected) =>
        AssertEvents(FrameScanner.Create<Balance.Weight>, frame => frame.Encode(), input, expected);

    [Theory]
    [InlineData("-123456.75<CR><LF>", "noise 0+12")]
    [InlineData("1<CR>2<CR><LF>3<CR><LF>", "noise 0+5, 3<CR><LF>")]
    [InlineData("1<LF>2<CR><LF>3<CR><LF>", "noise 0+5, 3<CR><LF>")]
    public void Half_of_a_terminator_ends_no_line(string input, string expected) =>
        AssertEvents(FrameScanner.Create<Balance.PrintedWeight>, frame => frame.Encode(), input, expected);

    [Theory]
    [InlineData("?LIMIT L100<CR>L042<CR>", "noise 0+12, L042<CR>")]
    [InlineData("ERR !DOOR<CR>", "noise 0+10")]
    [InlineData("ERR<STX>1OK<ETX>34L042<CR>", "noise 0+3, <STX>1OK<ETX>34, L042<CR>")]
    public void Only_a_frame_with_a_start_marker_is_found_inside_a_line(string input, string expected)
    {
        IEnumerable<TypeDescriptor> types = Balance.BalanceProtocol.Descriptor.Types.Concat(Pump.PumpProtocol.Descriptor.Types);
        var frames = new FrameSet(types.Where(type => type.Name is "Level" or "Alarm" or "Packet"), default);

        AssertEvents(() => FrameScanner.Create(frames), frame => frame.Encode(), input, expected);
    }

    private static void AssertEvents<T>(Func<FrameScanner<T>> create, Func<T, byte[]> encode, string input, string expected)
    {
        byte[] bytes = Notation.Parse(input);
        foreach (int size in Enumerable.Range(1, bytes.Length))
        {
            FrameScanner<T> scanner = create();
            var events = new List<string>();
            foreach (byte[] chunk in bytes.Chunk(size))
            {
                scanner.Append(chunk);
                Drain();
            }

            scanner.Flush();
            Drain();
            Assert.Equal(expected, string.Join(", ", events));

            void Drain()
            {
                while (scanner.TryRead(out FrameEvent<T> next))
                {
                    string noise = FormattableString.Invariant($"noise {next.Offset}+{next.Length}");
                    events.Add(next.IsFrame ? Notation.Format(encode(next.Frame)) : noise);
                }
            }
        }
    }
}
