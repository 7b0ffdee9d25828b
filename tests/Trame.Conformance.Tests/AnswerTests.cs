using Balance;
using Pump;
using Trame.Commands;
using Trame.Devices;
using Trame.Links;
using Trame.Samples.ModbusRtu;
using Trame.Testing;
using Trame.Text;

namespace Trame.Conformance.Tests;

/// <summary>Under the default procedure, a call gives its own answer or throws.</summary>
public class AnswerTests
{
    private static readonly ChannelOptions Once = new() { Retries = 0 };

    [Theory]
    [InlineData("ERR 42<CR>")]
    [InlineData("1#2.5<CR>")]
    [InlineData("-123456.75<CR>")]
    [InlineData("<0xFF>2.5<CR>")]
    [InlineData("1<LF>2.5<CR>")]
    public async Task The_tail_of_a_bad_line_is_no_answer(string line)
    {
        BalanceClient client = BalanceAt(new ScriptedDevice { Otherwise = _ => line }.Link);

        ExchangeException error = await Assert.ThrowsAsync<ExchangeException>(() => client.ReadAsync());

        Assert.Equal(ExchangeFailure.BadAnswer, error.Failure);
    }

    [Fact]
    public async Task A_short_pause_does_not_end_a_bad_line()
    {
        ScriptedDevice device = new ScriptedDevice().On("W?", "ERR ").On("", "42<CR>", afterSeconds: 0.3);

        await Assert.ThrowsAsync<ExchangeException>(() => BalanceAt(device.Link).ReadAsync());
    }

    [Theory]
    [InlineData("ERR 42<CR>", 0)]
    [InlineData("<LF>", 0)]
    [InlineData("W?<CR>", 0)]
    [InlineData("OK<CR>L100<CR>", 0)]
    [InlineData("junk", 1)]
    [InlineData("<0xFF>", 0.2)]
    public async Task A_call_goes_on_waiting_after_a_terminator_or_a_silence(string before, double pause)
    {
        ScriptedDevice device = new ScriptedDevice().On("W?", before).On("", "7.5<CR>", pause);

        Assert.Equal(7.5m, (await BalanceAt(device.Link).ReadAsync()).Kg);
    }

    [Fact]
    public async Task A_prompt_after_an_answer_does_not_spoil_the_next()
    {
        BalanceClient client = BalanceAt(new ScriptedDevice().On("W?", "1<CR>> ").On("W?", "2<CR>> ").Link);

        Assert.Equal((1m, 2m), ((await client.ReadAsync()).Kg, (await client.ReadAsync()).Kg));
    }

    [Fact]
    public async Task What_is_said_unasked_is_passed_over_whole()
    {
        ScriptedDevice device = new ScriptedDevice()
            .On("L?", "!LIMIT L100<CR>L042<CR>")
            .On("T", "!DOOR<CR>OK<CR>")
            .On("I?", "!DOOR<CR>ACME 1<CR>");
        var deviations = new List<Deviation>();
        BalanceClient client = BalanceAt(device.Link, Once with { OnDeviation = deviations.Add });

        Assert.Equal(42, (await client.ReadLevelAsync()).Percent);
        Assert.Equal(Answer.Done, await client.TareAsync());
        Assert.Equal("ACME 1", (await client.IdentifyAsync()).Name);
        Assert.Empty(deviations);
    }

    [Fact]
    public async Task A_frame_that_spans_a_request_is_passed_over_whole()
    {
        BalanceClient client = BalanceAt(new ScriptedDevice().On("L?", "L001<CR>!LIMIT ").On("L?", "L100<CR>L042<CR>").Link);

        Assert.Equal((1, 42), ((await client.ReadLevelAsync()).Percent, (await client.ReadLevelAsync()).Percent));
    }

    [Fact]
    public async Task Endless_chatter_neither_fails_a_call_nor_holds_it()
    {
        ScriptedDevice device = new ScriptedDevice().On("C", "<ACK>", afterSeconds: 50.05);
        Enumerable.Range(1, 1000).ToList().ForEach(tick => device.Send("!DOOR<CR>", tick * 0.1));
        BalanceClient client = BalanceAt(device.Link);

        Assert.Equal(Answer.Done, await client.CalibrateAsync());
        Assert.Equal(ExchangeFailure.NoAnswer, (await Assert.ThrowsAsync<ExchangeException>(() => client.TareAsync())).Failure);
        Assert.InRange(device.Clock.Elapsed.TotalSeconds, 52, 52.2);
    }

    [Theory]
    [InlineData("STALL2")]
    [InlineData("HELLO")]
    public async Task A_packet_of_the_devices_own_shifts_no_answer(string own)
    {
        ScriptedDevice device = new ScriptedDevice()
            .On("GO", Packet(own))
            .On("", Packet("OK"), afterSeconds: 0.1)
            .On("GO", Packet("NO"), afterSeconds: 0.1)
            .On("F?", Packet("F012"), afterSeconds: 0.1);
        PumpClient client = PumpAt(device.Link);

        Assert.Equal(Answer.Done, await client.StartAsync());
        Assert.Equal(Answer.Refused, await client.StartAsync());
        Assert.Equal(12, (await client.ReadFlowAsync()).Litres);
    }

    [Fact]
    public async Task A_packet_that_fits_nothing_is_a_bad_answer_once_nothing_else_has_come()
    {
        ScriptedDevice device = new ScriptedDevice().On("GO", Packet("HELLO")).On("", Packet("OK"), afterSeconds: 3).On("GO", Packet("NO"));
        PumpClient client = PumpAt(device.Link);

        Assert.Equal(ExchangeFailure.BadAnswer, (await Assert.ThrowsAsync<ExchangeException>(() => client.StartAsync())).Failure);
        Assert.Equal(Answer.Refused, await client.StartAsync());
    }

    [Theory]
    [InlineData(3)]
    [InlineData(59)]
    public async Task The_answer_to_a_cancelled_command_is_awaited_as_long_as_that_command_allows(double late)
    {
        ScriptedDevice device = new ScriptedDevice().On("C", "<ACK>", late).On("K", "<NAK>", afterSeconds: 1.5);
        await using var link = new CancellingLink(device.Link);
        BalanceClient client = BalanceAt(link);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => client.CalibrateAsync(link.CancelAfter(0.5)));

        Assert.Equal(Answer.Refused, await client.LockAsync());
        Assert.Equal(late, device.Writes[1].At - device.Writes[0].At, precision: 3);
    }

    [Fact]
    public async Task A_stray_byte_does_not_shorten_a_long_wait()
    {
        Assert.Equal(Answer.Done, await BalanceAt(new ScriptedDevice().On("C", "<STX>", 1).On("", "<ACK>", 30).Link).CalibrateAsync());
        Assert.Equal(Answer.Done, await PumpAt(new ScriptedDevice().On("PRIME", "<STX>", 1).On("", Packet("OK"), 30).Link).PrimeAsync());
    }

    [Fact]
    public async Task SlowTimeout_replaces_the_time_out_of_a_slow_command()
    {
        var device = new ScriptedDevice();

        await Assert.ThrowsAsync<ExchangeException>(() =>
            BalanceAt(device.Link, new() { SlowTimeout = TimeSpan.FromSeconds(7) }).CalibrateAsync()
        );

        Assert.Equal(7, device.Clock.Elapsed.TotalSeconds - device.Writes[0].At, precision: 3);
    }

    [Fact]
    public async Task A_packet_that_an_unknown_request_took_for_its_reply_shifts_no_answer()
    {
        ScriptedDevice device = new ScriptedDevice().On("XY", Packet("EVT")).On("", Packet("OK"), 0.2).On("GO", Packet("NO"), 0.3);
        var channel = new FrameChannel(device.Link, PumpProtocol.Descriptor);

        await channel.ExchangeAsync(ByteString.FromText("XY"), command: null);

        Assert.Equal(Answer.Refused, await new PumpClient(channel).StartAsync());
    }

    [Theory]
    [InlineData(1.5)]
    [InlineData(3)]
    public async Task The_second_answer_to_a_repeated_read_is_not_the_next_calls(double late)
    {
        ScriptedDevice device = new ScriptedDevice().On("W?", "1<CR>", 2.5).On("W?", "1<CR>", late).On("W?", "2<CR>", 1.5);
        BalanceClient client = BalanceAt(device.Link, new ChannelOptions());

        Assert.Equal((1m, 2m), ((await client.ReadAsync()).Kg, (await client.ReadAsync()).Kg));
    }

    [Fact]
    public async Task Channels_on_one_link_take_turns()
    {
        (ILink host, ILink line) = Link.CreatePair();
        var patient = new ChannelOptions { Timeout = TimeSpan.FromMinutes(1) };
        PumpClient[] pumps = [PumpAt(host, address: 1, patient), PumpAt(host, address: 2, patient)];

        Task<Answer[]> calls = Task.WhenAll(Enumerable.Range(0, 20).Select(call => pumps[call % 2].StartAsync()));
        byte[] buffer = new byte[256];
        for (int call = 0; call < 20; call++)
        {
            string request = Notation.Format(buffer.AsSpan(0, await line.ReadAsync(buffer, TimeSpan.FromMinutes(1))));
            int address = request == Packet("GO", address: 1) ? 1 : 2;
            Assert.Equal(Packet("GO", address), request);
            await line.WriteAsync(Notation.Parse(Packet(address == 1 ? "OK" : "NO", address)));
        }

        Assert.Equal(Enumerable.Range(0, 20).Select(call => call % 2 == 0 ? Answer.Done : Answer.Refused), await calls);
    }

    [Fact]
    public async Task No_frame_spans_datagrams()
    {
        Assert.Equal(-34m, (await BalanceAt(new DatagramLink(["-", "-34<CR>"])).ReadAsync()).Kg);
        await Assert.ThrowsAsync<ExchangeException>(() => BalanceAt(new DatagramLink(["12", "34<CR>"])).ReadAsync());

        PumpClient pump = PumpAt(new DatagramLink([Packet("F012")[..8], Packet("F012")[8..]]));
        await Assert.ThrowsAsync<ExchangeException>(() => pump.ReadFlowAsync());
    }

    [Fact]
    public async Task A_frame_inside_a_damaged_one_is_no_answer_and_a_glitch_before_one_does_no_harm()
    {
        const string Sound = "<SOH><ETX><STX><NUL>*9<0x9B>";
        static ModbusRtuClient ClientOf(string reply) =>
            new(new FrameChannel(new ScriptedDevice().On("", reply).Link, ModbusRtuProtocol.Descriptor, Once));

        Assert.Equal(42, (await ClientOf($"<NUL>{Sound}").ReadAsync(new(0, 1))).Registers.Value.Values[0]);
        await Assert.ThrowsAsync<ExchangeException>(() => ClientOf($"<SOH><ETX><BS>{Sound}<NUL>xx").ReadAsync(new(0, 4)));
    }

    [Fact]
    public async Task A_binary_request_is_refused_on_a_line_of_seven_bits()
    {
        var device = new ScriptedDevice();
        ILink link = device.Link.WithParity(SoftwareParity.Even);

        var client = new ModbusRtuClient(new FrameChannel(link, ModbusRtuProtocol.Descriptor));
        ArgumentException refusal = await Assert.ThrowsAsync<ArgumentException>(() => client.WriteOneAsync(new(Address: 7, Value: 300)));
        Report report = await ConformanceRun.RunAsync([new(ModbusRtuProtocol.Descriptor)], RunTarget.Device(link, "test"));

        Assert.All([refusal.Message, report.Conclusion], text => Assert.Contains("format=8E1", text, StringComparison.Ordinal));
        Assert.Empty(device.Writes);
    }

    [Theory]
    [InlineData("RESET<CR>", "")]
    [InlineData("RESET<CR>T<CR>", "OK<CR>")]
    [InlineData("T<CR><LF>T<CR><LF>", "OK<CR>OK<CR>")]
    public async Task The_simulator_takes_no_command_from_the_tail_of_a_line(string sent, string expected)
    {
        var clock = new VirtualClock();
        await using var link = new SimulatedLink(new ConformanceSuite(BalanceProtocol.Descriptor).CreateSimulator(clock).OpenPort(), clock);
        byte[] reply = new byte[64];

        await link.WriteAsync(Notation.Parse(sent));

        Assert.Equal(expected, Notation.Format(reply.AsSpan(0, await link.ReadAsync(reply, TimeSpan.FromSeconds(5)))));
    }

    internal static string Packet(string data, int address = 1)
    {
        string body = FormattableString.Invariant($"<STX>{address}{data}<ETX>");
        int checksum = Notation.Parse(body).Aggregate(0, (all, next) => all ^ next);
        return FormattableString.Invariant($"{body}{checksum:X2}");
    }

    private static BalanceClient BalanceAt(ILink link, ChannelOptions options = null) =>
        new(new FrameChannel(link, BalanceProtocol.Descriptor, options ?? Once));

    private static PumpClient PumpAt(ILink link, int address = 1, ChannelOptions options = null)
    {
        Settings settings = new Settings(PumpProtocol.Descriptor).With("address", FormattableString.Invariant($"{address}"));
        return new PumpClient(new FrameChannel(link, settings, options ?? Once));
    }
}
