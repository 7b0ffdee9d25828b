using System.Buffers;
using Trame.Commands;
using Trame.Devices;
using Trame.Specs.Nfp99302;
using Trame.Text;
using static Trame.Specs.Tests.Wire;

namespace Trame.Specs.Tests.Nfp99302;

public class SlaveTests
{
    private readonly VirtualClock _clock = new();
    private readonly Application _application = new();
    private readonly Wire _wire;

    public SlaveTests()
    {
        var options = new SlaveOptions { BlockSize = 4, MaxDownloadLength = 8 };
        _wire = new Wire(new Nfp99302Slave("MPA", _application, _clock, options), _clock);
    }

    [Fact]
    public Task The_table_of_section_9() =>
        _wire.ExpectAsync(
            ("<ENQ>MPA0DT<ETX>/", ""),
            (Summed("<ENQ>MPA0WHAT<ETX>"), ""),
            ("-MPA0WHAT<CR>", ""),
            ("WHAT<CR>", ""),
            (Summed("<ENQ>MPA0NO<ETX>"), "<NAK>0"),
            ("-MPA0NO<CR>", "?0"),
            ("NO<CR>", "?"),
            ("<ENQ>MPA0<ETX><SYN>", "<ACK>0"),
            ("-MPA0<CR>", "!0"),
            ("<CR>", "!"),
            ("<ENQ>MPA0DT<ETX>.", "<STX>MPA0OK<ETX>-"),
            ("-MPA0DT<CR>", "-MPA0OK!"),
            ("DT<CR><LF>DT<CR><LF>", "OK!OK!")
        );

    [Fact]
    public Task An_answer_in_blocks_is_repeated_as_asked_and_cancelled_by_any_selection() =>
        _wire.ExpectAsync(
            ("-MPA0LONG<CR>", "-MPA00123+"),
            ("?0", "-MPA00123+"),
            ("!0", "-MPA14567+"),
            ("!0", "-MPA14567+"),
            ("!5", ""),
            ("<ACK>1", ""),
            ("!1", "-MPA289!"),
            ("?2", "-MPA289!"),
            ("!2", ""),
            ("-MPA0LONG<CR>", "-MPA00123+"),
            ("-MPB0LONG<CR>", ""),
            ("!0", ""),
            ("LONG<CR>", "0123456789!")
        );

    [Fact]
    public async Task A_joker_is_obeyed_without_an_answer_and_another_address_is_not()
    {
        await _wire.ExpectAsync(("<ENQ>M000DT<ETX>}", ""), ("-00A0NO<CR>", ""), ("-00B0LONG<CR>", ""));

        Assert.Equal(["DT", "NO"], _application.Asked);
    }

    [Fact]
    public Task A_terminal_can_erase_stop_and_resume_and_its_parity_is_ignored() =>
        _wire.ExpectAsync(
            ("DX<BS>T<CR>", "OK!"),
            ("<DC3>DT<CR>", ""),
            ("<DC1>", "OK!"),
            ("D<0xD4><0x8D>", "OK!"),
            ("-MPA0D<0xD4><CR>", "")
        );

    [Theory]
    [InlineData("<ENQ>MPA0bad<0x80>DT<CR><ETX>x")]
    [InlineData("-MPB0A<LF><CR>DT<LF><CR>DT!")]
    [InlineData("-MPA0A+DT<CR>")]
    public async Task No_part_of_a_damaged_or_foreign_message_is_taken_for_a_terminal_question(string bytes)
    {
        await _wire.ExpectAsync((bytes, ""), ("NO<CR>", "?"));

        Assert.Equal(["NO"], _application.Asked);
    }

    [Theory]
    [InlineData("")]
    [InlineData("-MPA0")]
    [InlineData("<ENQ>MPA0")]
    public void A_message_without_end_takes_no_room(string start)
    {
        var slave = new Nfp99302Slave("MPA", _application, _clock);
        byte[] endless = [.. Notation.Parse(start), .. Enumerable.Repeat((byte)'x', 100_000)];

        slave.Receive(endless, new ArrayBufferWriter<byte>());

        Assert.InRange(Footprint.Of(slave), 1, 4096);
    }

    [Fact]
    public async Task A_message_that_is_too_long_is_dropped_at_its_end_and_an_unfinished_one_after_a_pause()
    {
        await _wire.ExpectAsync((new string('x', 100_000) + "DT<CR>", ""), ("<ENQ>MPA0D", ""), ("DT<CR>", ""));
        await _wire.SendAsync("", silenceSeconds: 6);

        await _wire.ExpectAsync(("DT<CR>", "OK!"));
    }

    [Fact]
    public async Task A_download_is_taken_once_whatever_is_repeated_or_damaged()
    {
        await _wire.ExpectAsync(
            (Summed("<STX>MPA0ab<ETX>"), ""),
            (Summed("<ENQ>MPA0LOAD<ETX>"), "<ACK>0"),
            (Summed("<STX>MPA0ab<ETB>"), "<ACK>0"),
            (Summed("<STX>MPA0ab<ETB>"), "<ACK>0"),
            ("<STX>MPA1cd<ETX>x", "<NAK>1"),
            (Summed("<STX>MPA2ef<ETX>"), "<NAK>1"),
            (Summed("<STX>MPA1far too long<ETX>"), "<NAK>1"),
            (Summed("<STX>MPA1cd<ETX>"), "<ACK>1"),
            (Summed("<STX>MPA1cd<ETX>"), "<ACK>1")
        );

        Assert.Equal(["abcd"], _application.Downloads);
    }

    [Theory]
    [InlineData(Mode.Base)]
    [InlineData(Mode.Test)]
    public async Task Stations_share_a_line_and_a_long_download_wraps(Mode mode)
    {
        var other = new Application();
        var stations = new SharedLine(new Nfp99302Slave("MPA", _application, _clock), new Nfp99302Slave("MPB", other, _clock));
        var line = new Nfp99302Line(new SimulatedLink(stations, _clock));
        string data = string.Concat(Enumerable.Range(0, 1000));

        Assert.Equal(Reply.Done, await line.Station("MPB", mode).DownloadAsync("LOAD", data));
        Assert.Equal("OK", (await line.Station("MPA", mode).AskAsync("DT")).Data.ToText());

        Assert.Equal([data], other.Downloads);
        Assert.Equal(["DT"], _application.Asked);
    }

    private sealed class Application : ISlaveApplication
    {
        public List<string> Asked { get; } = [];

        public List<string> Downloads { get; } = [];

        public Reply Answer(string question)
        {
            Asked.Add(question);
            return question switch
            {
                "DT" => Reply.Of("OK"u8.ToArray()),
                "LONG" => Reply.Of("0123456789"u8.ToArray()),
                "NO" => Reply.Refused,
                "" or "LOAD" => Reply.Done,
                _ => Reply.None,
            };
        }

        public bool StartsDownload(string question) => question == "LOAD";

        public void Downloaded(string question, string data) => Downloads.Add(data);
    }
}
