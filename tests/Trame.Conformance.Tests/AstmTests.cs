using Trame.Commands;
using Trame.Devices;
using Trame.Samples.Astm;
using Trame.Testing;
using static Trame.Conformance.Tests.AstmReceiver;

namespace Trame.Conformance.Tests;

/// <summary>A delivery with a bid, numbered blocks and a release, from both sides.</summary>
public class AstmTests
{
    private const string Terminator = "<STX>1L|1|N<CR><ETX>04<CR><LF>";
    private const string Damaged = "<STX>1L|1|N<CR><ETX>05<CR><LF>";

    [Theory]
    [InlineData(AstmFault.None)]
    [InlineData(AstmFault.Interrupts)]
    [InlineData(AstmFault.SometimesBusy)]
    public async Task A_sound_receiver_passes_every_case_and_its_recording_replays(AstmFault variation)
    {
        Report report = await Runs.JudgeAsync(AstmProtocol.Descriptor, LinkTo(new(variation)), Effect.Destructive);
        Report replay = await Runs.ReplayAsync(AstmProtocol.Descriptor, report.ToRecording());

        Assert.All([.. report.Results, .. replay.Results], result => Assert.True(result.Verdict == Verdict.Pass, result.Transcript));
    }

    [Theory]
    [InlineData(AstmFault.IgnoresChecksum, "6.5.1")]
    [InlineData(AstmFault.IgnoresChecksumOfParts, "6.5.1")]
    [InlineData(AstmFault.ChecksOneDigit, "6.5.1")]
    [InlineData(AstmFault.SilentOnDamage, "6.5.1")]
    [InlineData(AstmFault.GivesUpAfterThreeSendings, "6.5.1")]
    [InlineData(AstmFault.IgnoresNumber, "6.3.2")]
    [InlineData(AstmFault.RefusesRepeat, "6.3.2")]
    [InlineData(AstmFault.NumbersNeverWrap, "6.3.1")]
    [InlineData(AstmFault.RefusesIntermediateBlocks, "6.3.1")]
    [InlineData(AstmFault.KeepsNumberAfterRelease, "6.3.2")]
    public async Task A_faulty_receiver_fails_its_clause(AstmFault fault, string clause)
    {
        Report report = await Runs.JudgeAsync(AstmProtocol.Descriptor, LinkTo(new(fault)));

        string told = string.Join('\n', report.Findings.Select(finding => $"{finding.Clause}: {finding.Summary}"));
        Assert.True(report.Findings.Any(finding => finding.Clause == clause), told);
        Assert.True(report.Findings.Count <= 3, told);
    }

    [Fact]
    public async Task A_long_message_arrives_whole_as_its_numbers_wrap()
    {
        var receiver = new AstmReceiver(AstmFault.None);
        string text = string.Concat(Enumerable.Range(1000, 500));

        await AstmClient.Connect(LinkTo(receiver)).CommentAsync(text);

        Assert.Equal([$"C|1|L|{text}|G\r"], receiver.Messages);
    }

    [Theory]
    [InlineData("<NAK>")]
    [InlineData("?")]
    public async Task The_client_sends_a_block_again_that_is_not_acknowledged(string reply)
    {
        ScriptedDevice device = new ScriptedDevice().On("<ENQ>", "<ACK>").On("<LF>", reply).On("<LF>", "<ACK>");

        await AstmClient.Connect(device.Link).TerminatorAsync();

        Assert.Equal($"<ENQ>{Terminator}{Terminator}<EOT>", device.Heard);
    }

    [Fact]
    public async Task The_client_gives_up_after_six_sendings_and_releases_the_line()
    {
        ScriptedDevice device = new ScriptedDevice { Otherwise = sent => sent == "<EOT>" ? "" : "<NAK>" }.On("<ENQ>", "<ACK>");

        ExchangeException error = await Assert.ThrowsAsync<ExchangeException>(() => AstmClient.Connect(device.Link).TerminatorAsync());

        Assert.Equal((ExchangeFailure.Rejected, false), (error.Failure, error.MayHaveRun));
        Assert.Equal($"<ENQ>{string.Concat(Enumerable.Repeat(Terminator, 6))}<EOT>", device.Heard);
    }

    [Fact]
    public async Task The_client_waits_ten_seconds_after_a_refused_bid_and_fifteen_for_a_reply()
    {
        ScriptedDevice device = new ScriptedDevice().On("<ENQ>", "<NAK>").On("<ENQ>", "<ACK>");
        AstmClient client = AstmClient.Connect(device.Link, new ChannelOptions { Retries = 0 });

        ExchangeException error = await Assert.ThrowsAsync<ExchangeException>(() => client.TerminatorAsync());

        Assert.Equal((ExchangeFailure.NoAnswer, true), (error.Failure, error.MayHaveRun));
        Assert.Equal(
            [(0, "<ENQ>"), (10, "<ENQ>"), (10, Terminator), (25, "<EOT>")],
            device.Writes.Select(write => ((int)write.At, write.Bytes))
        );
    }

    [Fact]
    public async Task The_client_receives_a_message_through_damage_and_a_repeat()
    {
        string first = Block(1, "R|1|^^^GLU|", "<ETB>");
        ScriptedDevice device = new ScriptedDevice()
            .Send("<ENQ>", afterSeconds: 40)
            .On("<ACK>", first)
            .On("<ACK>", first)
            .On("<ACK>", Block(2, "5.4<CR>").Replace("5.4", "9.4", StringComparison.Ordinal))
            .On("<NAK>", Block(2, "5.4<CR>"))
            .On("<ACK>", "<EOT>");

        Records records = await AstmClient.Connect(device.Link).Events<Records>().FirstAsync();

        Assert.Equal("R|1|^^^GLU|5.4\r", records.Text);
        Assert.Equal("<ACK><ACK><ACK><NAK><ACK>", device.Heard);
    }

    [Fact]
    public async Task When_both_bid_the_instrument_goes_first()
    {
        ScriptedDevice device = new ScriptedDevice()
            .On("<ENQ>", "<ENQ>")
            .On("", "<ENQ>", afterSeconds: 1)
            .On("<ACK>", Terminator)
            .On("<ACK>", "<EOT>")
            .On("<ENQ>", "<ACK>")
            .On("<LF>", "<ACK>");
        AstmClient client = AstmClient.Connect(device.Link);

        await client.TerminatorAsync();

        Assert.Equal($"<ENQ><ACK><ACK><ENQ>{Terminator}<EOT>", device.Heard);
        Assert.Equal("L|1|N\r", (await client.Events<Records>().FirstAsync()).Text);
    }

    [Fact]
    public async Task The_simulator_takes_a_message_once_and_only_in_a_transfer()
    {
        List<string> display = [];
        await using SimulatedLink link = Simulators.LinkTo(AstmProtocol.Descriptor, display: display);
        (string Sent, string Reply)[] dialogue =
        [
            (Terminator, ""),
            ("<ENQ>", "<ACK>"),
            (Damaged, "<NAK>"),
            (Block(3, "X|", "<ETB>"), "<NAK>"),
            (Block(1, "X|", "<ETB>"), "<ACK>"),
            (Block(1, "X|", "<ETB>"), "<ACK>"),
            (Block(2, "any text"), "<ACK>"),
            ("<EOT>", ""),
            ("<ENQ>", "<ACK>"),
            (Terminator, "<ACK>"),
        ];

        foreach ((string sent, string reply) in dialogue)
        {
            Assert.Equal(reply, await link.TalkAsync(sent));
        }

        Assert.Equal(["X|any text", "Terminator"], display);
    }

    [Fact]
    public async Task The_simulator_ends_a_transfer_that_is_silent_for_thirty_seconds()
    {
        await using SimulatedLink link = Simulators.LinkTo(AstmProtocol.Descriptor);

        Assert.Equal("<ACK>", await link.TalkAsync("<ENQ>", seconds: 29));
        Assert.Equal("<ACK>", await link.TalkAsync(Terminator, seconds: 31));
        Assert.Equal("", await link.TalkAsync(Block(2, "L|1|N<CR>")));
    }

    private static SimulatedLink LinkTo(AstmReceiver receiver) => new(receiver, new VirtualClock());
}
