using Trame.Commands;
using Trame.Specs.Nfp99302;
using Trame.Testing;
using static Trame.Specs.Tests.Wire;

namespace Trame.Specs.Tests.Nfp99302;

public class MasterTests
{
    private static Nfp99302Master Master(ScriptedDevice station, Mode mode = Mode.Base, string address = "MPA") =>
        new Nfp99302Line(station.Link).Station(address, mode);

    private static string Show(Reply reply) => reply.Kind == ReplyKind.Data ? reply.Data.ToText() : reply.Kind.ToString();

    [Theory]
    [InlineData(Mode.Base, "<ENQ>MPA0DT<ETX>.", "<ACK>0", "Done")]
    [InlineData(Mode.Base, "<ENQ>MPA0DT<ETX>.", "<NAK>0", "Refused")]
    [InlineData(Mode.Base, "<ENQ>MPA0DT<ETX>.", "<NUL><DEL><STX>MPA0OK<ETX>-<DEL>", "OK")]
    [InlineData(Mode.Base, "<ENQ>MPA0DT<ETX>.", "<STX>MPA0OK<ETX><0xAD>", "OK")]
    [InlineData(Mode.Base, "<ENQ>MPA0DT<ETX>.", "<STX>MPA0cut<STX>MPA0OK<ETX>-", "OK")]
    [InlineData(Mode.Test, "-MPA0DT<CR>", "!0", "Done")]
    [InlineData(Mode.Test, "-MPA0DT<CR>", "?0", "Refused")]
    [InlineData(Mode.Test, "-MPA0DT<CR>", "!", "Done")]
    [InlineData(Mode.Test, "-MPA0DT<CR>", "?", "Refused")]
    [InlineData(Mode.Test, "-MPA0DT<CR>", "-MPA0A-1?<LF><CR>B!", "A-1?\n\rB")]
    [InlineData(Mode.Terminal, "DT<CR>", "!", "Done")]
    [InlineData(Mode.Terminal, "DT<CR>", "?", "Refused")]
    [InlineData(Mode.Terminal, "DT<CR>", "<NUL>O<0xCB>+?!", "OK+?")]
    [InlineData(Mode.Test, "-MPA0DT<CR>", "-MPA0,OK!", "OK")]
    [InlineData(Mode.Terminal, "DT<CR>", "<DC3><DC1>  O K!", "O K")]
    [InlineData(Mode.Terminal, "DT<CR>", " !", "Done")]
    [InlineData(Mode.Terminal, "DT<CR>", ",?", "Refused")]
    public async Task Each_outcome_in_each_mode(Mode mode, string selection, string sent, string expected)
    {
        ScriptedDevice station = new ScriptedDevice().On(selection, sent);

        Assert.Equal((expected, selection), (Show(await Master(station, mode).AskAsync("DT")), station.Heard));
    }

    [Theory]
    [InlineData(Mode.Base)]
    [InlineData(Mode.Test)]
    [InlineData(Mode.Terminal)]
    public async Task A_backslash_is_an_error_at_once(Mode mode)
    {
        ScriptedDevice station = new ScriptedDevice().On("ZZ", "\\");

        ExchangeException error = await Assert.ThrowsAsync<ExchangeException>(() => Master(station, mode).AskAsync("ZZ"));

        Assert.Equal(ExchangeFailure.Rejected, error.Failure);
        Assert.Equal(TimeSpan.Zero, station.Clock.Elapsed);
    }

    [Theory]
    [InlineData(" AB", " C ", "  D", "ABC  D")]
    [InlineData(" AB", " C", "D", "AB CD")]
    [InlineData("AB", " C", " D", "AB C D")]
    public async Task A_separator_that_starts_every_block_is_no_data(string first, string second, string last, string expected)
    {
        ScriptedDevice station = new ScriptedDevice().On("ST", $"-MPA0{first}+").On("!0", $"-MPA1{second}+").On("!1", $"-MPA2{last}!");

        Assert.Equal(expected, Show(await Master(station, Mode.Test).AskAsync("ST")));
    }

    [Fact]
    public async Task Blocks_wrap_and_each_but_the_last_is_acknowledged()
    {
        var station = new ScriptedDevice();
        for (int index = 0; index < 12; index++)
        {
            string request = index == 0 ? "<ETX>" : $"<ACK>{(index - 1) % 10}";
            char data = (char)('a' + index);
            string end = index == 11 ? "<ETX>" : "<ETB>";
            station.On(request, Summed($"<STX>MPA{index % 10}{data}{end}"));
        }

        Assert.Equal("abcdefghijkl", Show(await Master(station).AskAsync("ST")));
        Assert.Equal("01234567890".Select(number => $"<ACK>{number}"), station.Writes.Skip(1).Select(write => write.Bytes));
    }

    [Fact]
    public async Task A_damaged_a_repeated_and_a_lost_block_give_the_data_once()
    {
        string first = Summed("<STX>MPA0a<ETB>");
        string second = Summed("<STX>MPA1b<ETB>");
        string last = Summed("<STX>MPA2c<ETX>");
        ScriptedDevice station = new ScriptedDevice()
            .On("<ETX>", "<STX>MPA0x<ETB>A")
            .On("<NAK>0", first)
            .On("<ACK>0", first)
            .On("<ACK>0", second)
            .On("<ACK>1", "")
            .On("<ACK>1", last);

        Assert.Equal("abc", Show(await Master(station).AskAsync("DT 01/01/70 00:00:00")));
        Assert.Single(station.Writes, write => write.Bytes.StartsWith("<ENQ>", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(Mode.Base, Effect.Read, 3)]
    [InlineData(Mode.Base, Effect.Write, 1)]
    [InlineData(Mode.Terminal, Effect.Read, 3)]
    [InlineData(Mode.Terminal, Effect.Write, 1)]
    public async Task Only_a_read_is_asked_again_after_a_silence(Mode mode, Effect effect, int sendings)
    {
        var station = new ScriptedDevice();

        ExchangeException error = await Assert.ThrowsAsync<ExchangeException>(() => Master(station, mode).AskAsync("DT", effect));

        Assert.Equal((ExchangeFailure.NoAnswer, true, sendings), (error.Failure, error.MayHaveRun, station.Writes.Count));
    }

    [Fact]
    public async Task A_late_answer_is_not_taken_for_the_next_questions()
    {
        ScriptedDevice station = new ScriptedDevice()
            .On("0A<ETX>", Summed("<STX>MPA0late<ETX>"), afterSeconds: 4)
            .On("0B<ETX>", Summed("<STX>MPA0right<ETX>"), afterSeconds: 2);
        Nfp99302Master master = Master(station);

        await Assert.ThrowsAsync<ExchangeException>(() => master.AskAsync("A"));

        Assert.Equal("right", Show(await master.AskAsync("B")));
    }

    [Fact]
    public async Task Another_stations_answer_is_not_taken()
    {
        ScriptedDevice station = new ScriptedDevice().On("<ETX>", Summed("<STX>MPB0theirs<ETX>") + Summed("<STX>MPA0ours<ETX>"));

        Assert.Equal("ours", Show(await Master(station).AskAsync("DT")));
    }

    [Fact]
    public async Task Nothing_is_awaited_from_a_joker_address()
    {
        var station = new ScriptedDevice();

        Reply reply = await Master(station, address: "M00").AskAsync("DT");

        Assert.Equal((Reply.None, "<ENQ>M000DT<ETX>}", TimeSpan.Zero), (reply, station.Heard, station.Clock.Elapsed));
    }

    [Theory]
    [InlineData(Mode.Base, "ID HUSH\u0003")]
    [InlineData(Mode.Base, "ID HUSHé")]
    [InlineData(Mode.Test, "ID HUSH!")]
    [InlineData(Mode.Test, "ID HUSH\rINIT")]
    [InlineData(Mode.Test, "ID HUSH -MPA0INIT")]
    [InlineData(Mode.Terminal, "ID HUSH\rINIT")]
    [InlineData(Mode.Terminal, "ID HUSH -MPA0INIT")]
    public async Task Text_that_would_be_taken_for_framing_is_refused_without_being_quoted(Mode mode, string question)
    {
        var station = new ScriptedDevice();

        ArgumentException error = await Assert.ThrowsAsync<ArgumentException>(() => Master(station, mode).AskAsync(question));

        Assert.DoesNotContain("HUSH", error.ToString(), StringComparison.Ordinal);
        Assert.Empty(station.Writes);
    }

    [Fact]
    public async Task A_download_is_sent_in_numbered_blocks_of_at_most_256_characters()
    {
        ScriptedDevice station = new ScriptedDevice()
            .On("0LOAD<ETX>", "<ACK>0")
            .On("<ETB>", "<NAK>0")
            .On("<ETB>", "<ACK>0")
            .On("<ETX>", "")
            .On("<ETX>", "<ACK>1");
        string full = new('x', 249);
        string first = Summed($"<STX>MPA0{full}<ETB>");
        string last = Summed("<STX>MPA1xyz<ETX>");

        Assert.Equal(Reply.Done, await Master(station).DownloadAsync("LOAD", new string('x', 250) + "yz"));
        Assert.Equal([Summed("<ENQ>MPA0LOAD<ETX>"), first, first, last, last], station.Writes.Select(write => write.Bytes));
    }

    [Fact]
    public async Task A_download_that_is_not_accepted_sends_no_block()
    {
        ScriptedDevice station = new ScriptedDevice().On("LOAD", "?0");

        Assert.Equal((Reply.Refused, "-MPA0LOAD<CR>"), (await Master(station, Mode.Test).DownloadAsync("LOAD", "data"), station.Heard));
    }
}
