using Printer;
using Trame.Commands;
using Trame.Devices;
using Trame.Links;
using Trame.Testing;
using Trame.Text;

namespace Trame.Conformance.Tests;

/// <summary>A bad line does not end at whatever could end another frame.</summary>
public class BadLineEndTests
{
    [Theory]
    [InlineData("ERR LOAD>500<CR><LF>")]
    [InlineData("ERR;42<CR><LF>")]
    [InlineData("1<CR>34<CR><LF>")]
    [InlineData("TICKET 00x1<CR><LF>100<CR><LF>")]
    public async Task Its_tail_is_no_weight(string line) =>
        await Assert.ThrowsAsync<ExchangeException>(() => PrinterAt(new ScriptedDevice().On("W?", line).Link).ReadAsync());

    [Theory]
    [InlineData(">42<CR><LF>")]
    [InlineData("ERR;1<CR><LF>42<CR><LF>")]
    [InlineData("TICKET 0001<CR><LF>100<CR><LF>42<CR><LF>")]
    public async Task The_weight_after_it_is_read(string lines) =>
        Assert.Equal(42, (await PrinterAt(new ScriptedDevice().On("W?", lines).Link).ReadAsync()).Kg);

    [Theory]
    [InlineData("10<CR><LF>2x<CR><LF>30<CR><LF>END<CR><LF>")]
    [InlineData("x0<CR><LF>30<CR><LF>END<CR><LF>")]
    public async Task The_last_lines_of_a_damaged_answer_are_no_answer(string lines) =>
        await Assert.ThrowsAsync<ExchangeException>(() => PrinterAt(new ScriptedDevice().On("T?", lines).Link).ReadTotalsAsync());

    [Theory]
    [InlineData("<STX><DC1><ETX><ACK><NUL><EOT><ETX>", "")]
    [InlineData("<0xAA><ETX><SOH>", "<ACK><SOH><HT>")]
    public async Task A_byte_of_a_damaged_binary_frame_is_no_acknowledgement(string start, string rest)
    {
        ScriptedDevice device = new ScriptedDevice().On("K", start).On("", rest, afterSeconds: 0.15).On("", "<NAK>", afterSeconds: 0.4);

        Assert.Equal(Answer.Refused, await PrinterAt(device.Link).LockAsync());
    }

    [Theory]
    [InlineData("", "ERR<HT>", "35<CR><LF>")]
    [InlineData("?parity=even", "<0xB1>2", "35<0x8D><LF>")]
    public async Task A_damaged_character_and_a_short_gap_do_not_end_it(string options, string start, string tail)
    {
        ScriptedDevice device = new ScriptedDevice().On("", start).On("", tail, afterSeconds: 0.15);
        ILink link = device.Link.WithOptions(Endpoint.Parse($"tcp://127.0.0.1:1{options}"));

        await Assert.ThrowsAsync<ExchangeException>(() => PrinterAt(link).ReadAsync());
    }

    [Fact]
    public async Task The_tail_of_a_frame_that_was_under_way_when_the_link_opened_is_no_answer()
    {
        ScriptedDevice device = new ScriptedDevice().Send("100<CR><LF>", afterSeconds: 0.03).On("W?", "42<CR><LF>", afterSeconds: 0.1);

        Assert.Equal(42, (await PrinterAt(device.Link).ReadAsync()).Kg);
    }

    [Fact]
    public async Task An_answer_that_is_sent_twice_in_a_row_is_not_the_next_calls()
    {
        var clock = new VirtualClock();
        var replies = new Queue<string>(["<ACK><ACK>", "<NAK>"]);
        PrinterClient client = PrinterAt(new SerialLine(new LineDevice(clock, _ => replies.Dequeue()), clock, 300).Open("baud=300"));

        Assert.Equal((Answer.Done, Answer.Refused), (await client.LockAsync(), await client.LockAsync()));
    }

    [Fact]
    public async Task An_undeclared_prompt_on_a_slow_line_spoils_no_later_answer()
    {
        var clock = new VirtualClock();
        PrinterClient client = PrinterAt(new SerialLine(new LineDevice(clock, _ => "OK<CR>#"), clock, 1200).Open("baud=1200"));

        Answer[] answers = [await client.TareAsync(), await client.TareAsync(), await client.TareAsync()];

        Assert.Equal([Answer.Done, Answer.Done, Answer.Done], answers);
    }

    [Fact]
    public async Task The_simulator_takes_no_command_after_the_ending_of_another()
    {
        var clock = new VirtualClock();
        await using var link = new SimulatedLink(new ConformanceSuite(PrinterProtocol.Descriptor).CreateSimulator(clock).OpenPort(), clock);

        await link.WriteAsync(Notation.Parse("X;T<CR>"));

        Assert.Equal(0, await link.ReadAsync(new byte[8], TimeSpan.FromSeconds(5)));
    }

    private static PrinterClient PrinterAt(ILink link) => new(new FrameChannel(link, PrinterProtocol.Descriptor, new() { Retries = 0 }));
}
