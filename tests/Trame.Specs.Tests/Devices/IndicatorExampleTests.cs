using Trame.Testing.Devices;

namespace Trame.Specs.Tests.Devices;

public class IndicatorExampleTests
{
    private const string Bid = "\u00053\r\n";
    private const string Ack = "\u0006\r\n";
    private const string Nak = "\u0015\r\n";
    private const string Release = "\u0006\u0004\r\n";
    private const string Done = "\u0002O\u00034>\r\n";

    [Fact]
    public Task The_closing_example_is_played_byte_for_byte() =>
        new Bench("comidx/AsPrinted").ExpectAsync(
            (Bid, Ack),
            ("\u0002P\u000351\r\n", Ack + "\u0002 1000001050 089500k11I N\u00034<\r\n"),
            (Release, "")
        );

    [Fact]
    public Task The_default_indicator_gives_that_load_in_the_form_of_the_table() =>
        new Bench("comidx/Default").ExpectAsync((Bid, Ack), ("\u0002P\u000351", Ack + "\u0002 010000001050 0089500K11I N\u00035<\r\n"));

    [Theory]
    [InlineData("M", "4<", "N")]
    [InlineData("T", "55", "O")]
    [InlineData("B", "43", "O")]
    [InlineData("N", "4?", "O")]
    [InlineData("E", "44", "00000")]
    [InlineData("I", "48", " 1000001050 08950000042150124080000")]
    [InlineData("p", "71", " 010000I")]
    [InlineData("D", "45", "150124080000")]
    [InlineData("C", "42", "000041")]
    public async Task The_checksums_of_the_table_are_accepted(string command, string bcc, string answer)
    {
        string heard = await new Bench("comidx/Default").SendAsync($"{Bid}\u0002{command}\u0003{bcc}");

        Assert.Equal($"{Ack}{Ack}\u0002{answer}\u0003", heard[..^4]);
    }

    [Fact]
    public Task A_block_is_sent_three_times_and_then_the_line_is_freed() =>
        new Bench("comidx/Default").ExpectAsync(
            ("\u00054", ""),
            (Bid, Ack),
            ("\u0002N\u00034F", Nak),
            ("\u0002N\u00034?", Ack + Done),
            (Nak, Done),
            (Nak, Done),
            (Nak, "\u0004")
        );

    [Fact]
    public async Task A_write_shows_in_the_log_and_the_snapshot_and_time_does_not()
    {
        var bench = new Bench("comidx/Default");
        string before = bench.Device.Snapshot();
        bench.Clock.Advance(TimeSpan.FromHours(1));

        await bench.SendAsync($"{Bid}\u0002E\u000344{Release}{Bid}\u0002T\u000355{Release}");

        Assert.Equal([new ExecutedCommand("E", Harm.None), new ExecutedCommand("T", Harm.Write)], bench.Device.Log);
        Assert.Equal(before.Replace("tare=1050", "tare=10000", StringComparison.Ordinal), bench.Device.Snapshot());
    }
}
