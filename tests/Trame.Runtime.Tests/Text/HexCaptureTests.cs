using System.Text;
using Trame.Text;

namespace Trame.Runtime.Tests.Text;

public class HexCaptureTests
{
    private const string Hexdump = """
        00000000  01 30 31 7c 20 61 62 63  64 65 66 30 31 32 33 04  |.01| abcdef0123.|
        00000010  55 55 55 55 55 55 55 55  55 55 55 55 55 55 55 55  |UUUUUUUUUUUUUUUU|
        *
        00000040  20 61 62 20                                       | ab |
        00000044
        """;

    private const string Xxd = """
        00000000: 0130 317c 2061 6263 6465 6630 3132 3304  .01| abcdef0123.
        00000010: 5555 5555 5555 5555 5555 5555 5555 5555  UUUUUUUUUUUUUUUU
        *
        00000040: 2061 6220                                 ab
        """;

    private static readonly Encoding[] Encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    [Theory]
    [InlineData("01 30 AF")]
    [InlineData("0130af")]
    [InlineData("0x01,0x30, 0XaF")]
    [InlineData("{ 0x1, 0x30, 0xAF };")]
    [InlineData("0x0130AF")]
    [InlineData(@"\x01\x30\xaf")]
    [InlineData("01-30-AF")]
    [InlineData("01:30:af")]
    [InlineData("01H 30h AFH")]
    [InlineData("1H,30H,0AFH")]
    [InlineData("\r\n\r\n  01\t30\r\nAF\r\n")]
    [InlineData("01\u00A030\u202FAF")]
    [InlineData("<SOH>0<0xAF>")]
    public void Every_form_gives_the_same_bytes(string text) => AssertReads(text, "<SOH>0<0xAF>");

    [Theory]
    [InlineData("", "")]
    [InlineData("<SOH>01<GS> <EOT>\r\n<SOH>02<GS>\u00A0<EOT>\n", "<SOH>01<GS> <EOT><SOH>02<GS> <EOT>")]
    [InlineData("-MPA0\nDT<CR>", "-MPA0DT<CR>")]
    [InlineData("<STX>a<b><ETX>4<<CR><LF>", "<STX>a<b><ETX>4<<CR><LF>")]
    public void In_typed_frames_only_line_ends_are_not_data(string text, string expected) => AssertReads(text, expected);

    [Theory]
    [InlineData(Hexdump)]
    [InlineData(Xxd)]
    public void A_dump_gives_its_bytes_without_offsets_and_text(string dump)
    {
        string expected = $"<SOH>01| abcdef0123<EOT>{new string('U', 48)} ab ";

        AssertReads(dump, expected);
        AssertReads($"{dump}\n{dump}\n".ReplaceLineEndings("\r\n").Replace(' ', '\u00A0'), expected + expected);
    }

    [Fact]
    public void A_no_break_space_in_Windows_1252_separates_bytes() =>
        Assert.Equal([0x01, 0x30], Read(new MemoryStream([.. "01"u8, 0xA0, .. "30"u8])));

    [Theory]
    [InlineData("01 30\r\n01 303 31", "Line 2, column 4: this group has an odd number of hex digits (3).")]
    [InlineData("01\r1 30", "Line 2, column 1: this group has an odd")]
    [InlineData("0x013", "Line 1, column 3: this group has an odd")]
    [InlineData("01 3O", "Line 1, column 5: 'O' is not a hex digit.")]
    [InlineData("01 \u001B", "Line 1, column 4: U+001B is not a hex digit.")]
    [InlineData("01 30\n<EOT>", "Line 2, column 1: '<' is not a hex digit.")]
    [InlineData("01 0x", "Line 1, column 4: no hex digit follows '0x'.")]
    [InlineData("0000000 3001 3031\n0000004\n", "Line 1, column 1: this looks like plain 'hexdump' or 'od'")]
    [InlineData("\n0000   01 30 31\n", "Line 2, column 1: the line seems to start with an offset")]
    [InlineData("00000000: 30313001  .010", "Line 1, column 21: the text column does not match")]
    [InlineData("00000000: 0130\n00000010: 31", "Line 2, column 1: the offset is 00000010, but the bytes before it end at 00000002.")]
    [InlineData("00000000  01 3  |.0|", "Line 1, column 14: this byte has only one hex digit.")]
    [InlineData("00000000  01 30  |.0|\n*\n", "Line 3, column 1: the dump ends with '*'")]
    [InlineData("00000000  01 30  |.0|\n*\nffffffff00", "Line 3, column 1: the '*' before this line stands for more than the limit")]
    [InlineData("00000000  01 30  |.0|\n$ exit", "Line 2, column 1: each line of a dump starts with its offset.")]
    [InlineData("<SOH>\n<STX>é", "Line 2, column 6: U+00E9 is not ASCII.")]
    [InlineData("<soh>01", "Line 1, column 1: a control character's name is written in capitals.")]
    public void What_would_be_misread_is_refused_with_its_place(string text, string expected) =>
        Assert.All(Sources(text), source => Assert.StartsWith(expected, Assert.Throws<FormatException>(() => Read(source)).Message));

    [Theory]
    [InlineData("41")]
    [InlineData("0x41, ")]
    [InlineData("<0x41>")]
    public void One_long_line_is_read_in_constant_memory(string unit)
    {
        string line = string.Concat(Enumerable.Repeat(unit, 1_000_000));
        using Stream bytes = HexCapture.Open(new MemoryStream(Encoding.ASCII.GetBytes(line)));
        byte[] buffer = new byte[1000];
        long before = GC.GetAllocatedBytesForCurrentThread();
        long total = 0;
        for (int count = bytes.Read(buffer); count > 0; count = bytes.Read(buffer))
        {
            total += buffer.AsSpan(0, count).Count((byte)'A');
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200_000);
        Assert.Equal(1_000_000, total);
    }

    [Fact]
    public void Any_text_gives_bytes_or_a_refusal_however_it_arrives()
    {
        string[] pieces =
        [
            "0",
            "00",
            "4f",
            "0x",
            "H",
            " ",
            "  ",
            "\n",
            "*\n",
            "|",
            ":",
            "<",
            "<GS>",
            "00000000",
            "00000000: ",
            "00000002  ",
            "é",
        ];
        string[] firstLines = ["01\n", "<SOH>\n", "00000000: 0130\n"];
        var random = new Random(1);
        for (int run = 0; run < 1000; run++)
        {
            byte[] text = Encoding.UTF8.GetBytes(firstLines[run % 3] + string.Concat(random.GetItems(pieces, run % 10)));
            Assert.Equal(Outcome(new MemoryStream(text)), Outcome(new Trickle(text)));
        }

        static string Outcome(Stream source)
        {
            try
            {
                return Convert.ToHexString(Read(source));
            }
            catch (FormatException refusal)
            {
                return refusal.Message;
            }
        }
    }

    [Theory]
    [InlineData("<SOH>0101<GS>2<GS>C<EOT>\r\n", true)]
    [InlineData("-MPA0DT<CR>", true)]
    [InlineData("\u0002<SOH>\u0003", false)]
    [InlineData("$GPGGA,<1>\r\n", false)]
    [InlineData("01 30", false)]
    public void Typed_frames_are_told_from_raw_bytes(string text, bool expected) =>
        Assert.All(Encoded(text), bytes => Assert.Equal(expected, HexCapture.LooksTyped(bytes)));

    [Fact]
    public void A_head_may_be_cut_inside_a_character() =>
        Assert.True(HexCapture.LooksTyped(Encoding.Unicode.GetBytes("<SOH>01").AsSpan(..^1)));

    private static void AssertReads(string text, string expected) =>
        Assert.All(Sources(text), source => Assert.Equal(expected, Notation.Format(Read(source))));

    private static IEnumerable<byte[]> Encoded(string text) =>
        Encodings.SelectMany(encoding => new[] { text, "\uFEFF" + text }.Select(encoding.GetBytes));

    private static IEnumerable<Stream> Sources(string text) =>
        Encoded(text).SelectMany(bytes => new[] { new MemoryStream(bytes), new Trickle(bytes) });

    private static byte[] Read(Stream source)
    {
        using Stream capture = HexCapture.Open(source);
        var bytes = new MemoryStream();
        capture.CopyTo(bytes);
        return bytes.ToArray();
    }

    private sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        public override int Read(Span<byte> buffer) => base.Read(buffer[..1]);
    }
}
