using Trame.Commands;
using Trame.Devices;
using Trame.Specs.Comidx;
using Trame.Specs.Tests.Kit;
using static Trame.Specs.Tests.Wire;

namespace Trame.Specs.Tests.Comidx;

public class IndicatorTests
{
    private const string Ack = "<ACK><CR><LF>";

    private readonly VirtualClock _clock = new();
    private readonly SimulatedIndicator _indicator;
    private readonly Wire _wire;

    public IndicatorTests()
    {
        _indicator = (SimulatedIndicator)Bed.SuiteOf("comidx", "station=3", "gross=10000", "tare=1050").CreateSimulator(_clock);
        _wire = new(_indicator.OpenPort(), _clock);
    }

    private ComidxClient Client => new ComidxLine(new SimulatedLink(_indicator.OpenPort(), _clock)).Station(3);

    [Fact]
    public Task It_starts_as_the_example_and_answers_in_the_form_of_the_table() =>
        _wire.ExpectAsync(
            ("<ENQ>3<CR><LF>", Ack),
            ("<STX>P<ETX>51<CR><LF>", Ack + Block(" 010000001050 0089500K11I N")),
            ("<ACK><EOT><CR><LF>", ""),
            ("<ENQ>3<STX>I<ETX>48", Ack + Ack + Block(" 1000001050 08950000001150124080001")),
            ("<ENQ>3<STX>p<ETX>71", Ack + Ack + Block(" 010000I")),
            ("<ENQ>3" + Block("C000041"), Ack + Ack + Block("0")),
            ("<ENQ>3<STX>B<ETX>43", Ack + Ack + Block("O")),
            ("<ENQ>3" + Block("D300299120000"), Ack + Ack + Block("N")),
            ("<ENQ>4<STX>P<ETX>51", "")
        );

    [Theory]
    [InlineData("<ENQ>3<STX>E<ETX>44<NAK><NAK><NAK>", 1, "<EOT>", IndicatorError.NotAcknowledged)]
    [InlineData("<ENQ>3<STX>E<ETX>44", 11, "<EOT>", IndicatorError.NotAcknowledged)]
    [InlineData("<ENQ>3<STX>P<ETX>52", 1, "<NAK>", IndicatorError.BadBlock)]
    [InlineData("<ENQ>3<STX>Q<ETX>50", 1, "<NAK>", IndicatorError.BadBlock)]
    [InlineData("<ENQ>3", 11, Ack, IndicatorError.NoBlock)]
    [InlineData("<ENQ>A", 1, "", IndicatorError.BadStation)]
    [InlineData("<ENQ>3P", 0.05, Ack, IndicatorError.BadStart)]
    [InlineData("<ENQ>3<STX>P", 2.1, Ack, IndicatorError.CharacterTimeout)]
    public async Task Each_error_code_shows_on_the_display(string sent, double silenceSeconds, string lastHeard, IndicatorError expected)
    {
        Assert.EndsWith(lastHeard, await _wire.SendAsync(sent, silenceSeconds), StringComparison.Ordinal);
        Assert.Equal(expected, _indicator.LastError);
    }

    [Theory]
    [InlineData(100, true, LoadState.Stable)]
    [InlineData(100, false, LoadState.Moving)]
    [InlineData(50_100, false, LoadState.Overload)]
    [InlineData(-100, false, LoadState.Underload)]
    [InlineData(-9000, false, LoadState.OutOfRange)]
    [InlineData(int.MaxValue, true, LoadState.OutOfRange)]
    [InlineData(int.MinValue, true, LoadState.OutOfRange)]
    public async Task The_state_follows_the_priorities(int load, bool isStable, LoadState expected)
    {
        _indicator.Scale.Load = load;
        _indicator.Scale.IsStable = isStable;

        Assert.Equal(expected, (await Client.ReadWeightAsync()).State);
        Assert.Equal(expected, (await Client.ReadShortWeightAsync()).State);
    }

    [Fact]
    public async Task Zero_takes_only_a_small_still_load()
    {
        Assert.Equal(Answer.Refused, await Client.ZeroAsync());
        _indicator.Scale.Load = 240;
        Assert.Equal(Answer.Done, await Client.ZeroAsync());
        Assert.Equal(ZeroState.AtZero, (await Client.ReadWeightAsync()).Zero);
        _indicator.Scale.Load = 5240;
        Assert.Equal(5000, (await Client.ReadWeightAsync()).Gross);
    }

    [Fact]
    public async Task A_weighing_waits_for_the_load_to_settle_and_is_recorded_once()
    {
        _indicator.Scale.IsStable = false;
        Assert.Equal(Ack + Ack, await _wire.SendAsync("<ENQ>3<STX>I<ETX>48", 30));

        _indicator.Scale.IsStable = true;
        string answer = await _wire.SendAsync("");

        Assert.StartsWith("<STX> 1000001050 08950000001", answer, StringComparison.Ordinal);
        Assert.Equal((answer, 1), (await _wire.SendAsync("<NAK>"), _indicator.WeighingNumber));
    }

    [Fact]
    public async Task A_busy_indicator_answers_a_bid_with_NAK()
    {
        _indicator.IsReady = false;

        await _wire.ExpectAsync(("<ENQ>3", "<NAK>"), ("<ENQ>2", ""));
    }

    [Fact]
    public Task A_BASIC_lacks_I_and_D() =>
        new Wire(new SimulatedIndicator(3, Model.Basic, _clock).OpenPort(), _clock).ExpectAsync(
            ("<ENQ>3<STX>I<ETX>48", Ack + "<NAK>"),
            ("<STX>D<ETX>45", "<NAK>"),
            (Block("D240899140509"), "<NAK>"),
            ("<STX>C<ETX>42", Ack + Block("000000"))
        );
}
