using Trame.Commands;
using Trame.Devices;
using Trame.Specs.Comidx;
using Trame.Testing;
using static Trame.Specs.Tests.Wire;

namespace Trame.Specs.Tests.Comidx;

public class HostTests
{
    private const string Bid = "<ENQ>3<CR><LF>";
    private const string Ack = "<ACK><CR><LF>";
    private const string Printed = "<STX> 1000001050 089500k11I N<ETX>4<<CR><LF>";

    private static ScriptedDevice Granting() => new ScriptedDevice().On(Bid, Ack);

    private static ComidxClient Client(ScriptedDevice indicator) => new ComidxLine(indicator.Link).Station(3);

    [Theory]
    [InlineData("<CR><LF>")]
    [InlineData("")]
    public async Task The_closing_dialogue_of_the_standard(string lineEnd)
    {
        ScriptedDevice indicator = new ScriptedDevice()
            .On(Bid, $"<ACK>{lineEnd}")
            .On("<ETX>", $"<ACK>{lineEnd}<STX> 1000001050 089500k11I N<ETX>4<{lineEnd}");

        Weight weight = await Client(indicator).ReadWeightAsync();

        Assert.Equal(
            (10000m, 1050m, 8950m, Unit.Kilogram, LoadState.Stable, Shown.Net),
            (weight.Gross, weight.Tare, weight.Net, weight.Unit, weight.State, weight.Shown)
        );
        Assert.Equal("<ENQ>3<CR><LF><STX>P<ETX>51<CR><LF><ACK><EOT><CR><LF>", indicator.Heard);

        // Twice the host waits for a CR LF that may still come.
        Assert.Equal(TimeSpan.FromSeconds(lineEnd == "" ? 0.2 : 0), indicator.Clock.Elapsed);
    }

    [Fact]
    public async Task Each_command_has_the_bytes_of_the_standard()
    {
        (Func<ComidxClient, Task> Call, string Block, string Answer)[] commands =
        [
            (client => client.ZeroAsync(), "<STX>M<ETX>4<", "O"),
            (client => client.TareAsync(), "<STX>T<ETX>55", "O"),
            (client => client.SetTareAsync(1050), "<STX>X001050<ETX>5=", "O"),
            (client => client.ShowGrossAsync(), "<STX>B<ETX>43", "O"),
            (client => client.ShowNetAsync(), "<STX>N<ETX>4?", "O"),
            (client => client.ReadSelfTestAsync(), "<STX>E<ETX>44", "00010"),
            (client => client.WeighAsync(), "<STX>I<ETX>48", " 010000001050 008950000042240899140509"),
            (client => client.ReadShortWeightAsync(), "<STX>p<ETX>71", "-   40D"),
            (client => client.ReadClockAsync(), "<STX>D<ETX>45", "240899140509"),
            (client => client.WriteClockAsync(new(1999, 8, 24, 14, 5, 9, 500)), "<STX>D240899140509<ETX>", "0"),
            (client => client.ReadNumberAsync(), "<STX>C<ETX>42", "000042"),
            (client => client.WriteNumberAsync(42), "<STX>C000042<ETX>44", "O"),
        ];
        foreach ((Func<ComidxClient, Task> call, string block, string answer) in commands)
        {
            ScriptedDevice indicator = Granting().On("<ETX>", Ack + Block(answer));

            await call(Client(indicator));

            Assert.StartsWith(block, indicator.Writes[1].Bytes, StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task A_refusal_is_a_value()
    {
        Assert.Equal(Answer.Refused, await Client(Granting().On("<ETX>", Ack + Block("N"))).ZeroAsync());
        Assert.True((await Client(Granting().On("<ETX>", Ack + Block("N"))).WeighAsync()).IsRefused);
    }

    [Theory]
    [InlineData("", ExchangeFailure.NoAnswer)]
    [InlineData("<NAK>", ExchangeFailure.Busy)]
    public async Task The_line_is_bid_for_ten_times_a_second_apart(string reply, ExchangeFailure expected)
    {
        var indicator = new ScriptedDevice { Otherwise = heard => heard == Bid ? reply : "" };

        ExchangeException error = await Assert.ThrowsAsync<ExchangeException>(() => Client(indicator).WeighAsync());

        Assert.Equal((expected, "bidding for the line", false), (error.Failure, error.Step, error.MayHaveRun));
        Assert.Equal(Enumerable.Range(0, 10).Select(second => ((double)second, Bid)), indicator.Writes.SkipLast(1));
    }

    [Fact]
    public async Task A_block_is_sent_three_times_and_then_the_line_is_released()
    {
        ScriptedDevice indicator = Granting().On("<ETX>", "<NAK>").On("<ETX>", "<NAK>").On("<ETX>", "<NAK>");

        ExchangeException error = await Assert.ThrowsAsync<ExchangeException>(() => Client(indicator).TareAsync());

        Assert.Equal((ExchangeFailure.Rejected, false), (error.Failure, error.MayHaveRun));
        Assert.Equal(Bid + Block("T") + Block("T") + Block("T") + "<EOT>", indicator.Heard);
    }

    [Theory]
    [InlineData("", "sending the command")]
    [InlineData(Ack, "waiting for the answer")]
    [InlineData(Ack + "<NAK>", "waiting for the answer")]
    public async Task A_command_that_may_have_run_is_not_repeated(string reply, string step)
    {
        ScriptedDevice indicator = Granting().On("<ETX>", reply);

        ExchangeException error = await Assert.ThrowsAsync<ExchangeException>(() => Client(indicator).TareAsync());

        Assert.Equal((step, true, 10), (error.Step, error.MayHaveRun, indicator.Clock.Elapsed.TotalSeconds));
        Assert.Equal(Bid + Block("T") + "<EOT>", indicator.Heard);
    }

    [Theory]
    [InlineData("<STX> 1000001050 089500k11I N<ETX>4C<CR><LF>", 0)]
    [InlineData("<STX> 10000010", 2)]
    [InlineData("<STX> 1000<EOT>1050 089500k11I N<ETX>4<", 2)]
    [InlineData(" 1000001050 089500k11I N<ETX>4<", 2)]
    public async Task A_damaged_answer_is_asked_for_again(string damaged, double afterSeconds)
    {
        ScriptedDevice indicator = Granting().On("<ETX>", Ack + damaged).On("<NAK>", Printed);

        Assert.Equal(8950, (await Client(indicator).ReadWeightAsync()).Net);
        Assert.Equal((afterSeconds, "<NAK>"), indicator.Writes[2]);
    }

    [Fact]
    public async Task The_answer_to_I_may_wait_for_stability()
    {
        ScriptedDevice indicator = Granting().On("<ETX>", Ack).On("", Block(" 1000001050 08950000042240899140509"), afterSeconds: 45);

        Weighing weighing = (await Client(indicator).WeighAsync()).Value;

        Assert.Equal((42, 8950m, new DateTime(1999, 8, 24, 14, 5, 9)), (weighing.Number, weighing.Net, weighing.Time));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public async Task A_late_answer_is_not_taken_for_the_next_commands(int comesAtStep)
    {
        string Late(int step) => step == comesAtStep ? Block("000041") : "";
        ScriptedDevice indicator = Granting()
            .On("<ETX>", Ack)
            .On("<EOT>", Late(0), afterSeconds: 0.5)
            .On(Bid, Late(1) + Ack)
            .On("<ETX>", Late(2) + Ack + Block("000042"));
        ComidxClient client = Client(indicator);

        await Assert.ThrowsAsync<ExchangeException>(() => client.ReadNumberAsync());

        Assert.Equal(42, (await client.ReadNumberAsync()).Number);
    }

    [Fact]
    public async Task After_a_cancellation_the_line_is_released_and_a_weighing_that_comes_at_last_is_dropped()
    {
        ScriptedDevice indicator = Granting()
            .On("<STX>I", Ack)
            .On(Bid, Ack)
            .On("<STX>P", Ack + Block(" 1000001050 08950000042240899140509") + Printed);
        using var cancel = new CancellationTokenSource();
        ComidxClient client = new ComidxLine(WatchedLink.Cancelling(indicator.Link, Block("I"), cancel)).Station(3);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => client.WeighAsync(cancel.Token));

        Assert.Equal("<EOT>", indicator.Writes[^1].Bytes);
        Assert.Equal(10000, (await client.ReadWeightAsync()).Gross);
    }

    [Fact]
    public async Task Concurrent_calls_to_several_stations_take_turns()
    {
        var clock = new VirtualClock();
        IProcedure PortOf(int station) =>
            new SimulatedIndicator(station, Model.Solo, clock) { Scale = { Load = station * 1000 } }.OpenPort();
        IProcedure[] ports = [.. Enumerable.Range(0, 10).Select(PortOf)];
        var line = new ComidxLine(new WatchedLink(new SimulatedLink(new SharedLine(ports), clock)));

        Weight[] weights = await Task.WhenAll(
            Enumerable.Range(0, 100).Select(call => Task.Run(() => line.Station(call % 10).ReadWeightAsync()))
        );

        Assert.Equal(Enumerable.Range(0, 100).Select(call => call % 10 * 1000m), weights.Select(weight => weight.Gross));
    }

    [Fact]
    public async Task An_answer_of_another_layout_is_an_error_and_no_value()
    {
        ScriptedDevice indicator = Granting().On("<ETX>", Ack + Block(" 1000001050 089500L11I N"));

        ExchangeException error = await Assert.ThrowsAsync<ExchangeException>(() => Client(indicator).ReadWeightAsync());

        Assert.Contains("unit: expected", error.Message, StringComparison.Ordinal);
    }
}
