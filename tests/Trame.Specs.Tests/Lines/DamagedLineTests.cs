using Trame.Commands;
using Trame.Devices;
using Trame.Links;
using Trame.Specs.Comidx;
using Trame.Specs.Nfp99302;
using Trame.Specs.Tests.Kit;
using Trame.Testing;

namespace Trame.Specs.Tests.Lines;

/// <summary>No character is dropped unseen, and no frame spans datagrams.</summary>
public class DamagedLineTests
{
    private static readonly ChannelOptions Once = new() { Retries = 0 };

    [Theory]
    [InlineData("CFLD 0=1<0xFF>0!")]
    [InlineData("CFLD 0=1<DEL>0!")]
    [InlineData("CFLD 0=1<NUL>0!")]
    [InlineData("<0xFF>FLD 0=150!")]
    public async Task A_master_drops_no_character_of_an_answer(string answer)
    {
        ScriptedDevice station = new ScriptedDevice().On("CFLD", answer);

        await AssertFailsAsync(() => new Nfp99302Line(station.Link, Once).Station("MPA", Mode.Terminal).AskAsync("CFLD"));
    }

    [Theory]
    [InlineData("CFLD ID=SECRET 0=1<0xFF>0<CR>")]
    [InlineData("CFLD ID=SECRET 0=1<DEL>0<CR>")]
    [InlineData("-MPA0CFLD ID=SECRET 0=1<NUL>0<CR>")]
    public async Task A_slave_drops_no_character_of_a_question(string question)
    {
        var clock = new VirtualClock();
        var station = new Wire(Bed.SuiteOf("lcr").CreateSimulator(clock).OpenPort(), clock);
        string before = await station.SendAsync("CFLD<CR>");

        await station.ExpectAsync((question, ""), ("CFLD<CR>", before));
    }

    [Theory]
    [InlineData(Effect.Read, 2)]
    [InlineData(Effect.Write, 1)]
    public async Task Noise_gets_no_NAK_since_a_station_that_missed_the_question_would_repeat_its_last_answer(Effect effect, int sendings)
    {
        var station = new ScriptedDevice { Otherwise = heard => heard == "<NAK>0" ? "<STX>MPA0OK<ETX>-" : "<0xFF><0xFF>" };
        Nfp99302Master master = new Nfp99302Line(station.Link, new() { Retries = 1 }).Station("MPA");

        await AssertFailsAsync(() => master.AskAsync("DT", effect));

        Assert.Equal(Enumerable.Repeat("<ENQ>MPA0DT<ETX>.", sendings), station.Writes.Select(write => write.Bytes));
    }

    [Fact]
    public async Task A_checksum_with_wrong_parity_is_refused()
    {
        ScriptedDevice gateway = new ScriptedDevice().On("<ETX>.", "<0x82>MPA0<0xCF>K<ETX><0xAD>");
        ILink link = gateway.Link.WithParity(SoftwareParity.Even);

        await AssertFailsAsync(() => new Nfp99302Line(link, Once).Station("MPA").AskAsync("DT"));
    }

    [Theory]
    [InlineData(Mode.Base, "<STX>MPA0O", "K<ETX>-")]
    [InlineData(Mode.Test, "-MPA0O", "K!")]
    [InlineData(Mode.Terminal, "O", "K!")]
    public async Task A_master_joins_no_datagrams(Mode mode, string first, string second)
    {
        Task<Reply> AskAsync(params string[] datagrams) =>
            new Nfp99302Line(new DatagramLink(datagrams), Once).Station("MPA", mode).AskAsync("DT");

        Assert.Equal("OK", (await AskAsync(first + second)).Data.ToText());
        await AssertFailsAsync(() => AskAsync(first, second));
    }

    [Fact]
    public async Task A_host_joins_no_datagrams()
    {
        string block = Wire.Block(" 001940000000 0019404K01I B");
        Task<Weight> ReadAsync(params string[] datagrams) =>
            new ComidxLine(new DatagramLink(["<ACK>"], ["<ACK>", .. datagrams])).Station(3).ReadWeightAsync();

        Assert.Equal(19.40m, (await ReadAsync(block)).Gross);
        await Assert.ThrowsAsync<ExchangeException>(() => ReadAsync(block[..12], block[12..]));
    }

    private static async Task AssertFailsAsync(Func<Task> call) =>
        Assert.Equal(ExchangeFailure.BadAnswer, (await Assert.ThrowsAsync<ExchangeException>(call)).Failure);
}
