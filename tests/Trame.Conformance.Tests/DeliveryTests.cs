using Trame.Conformance.Tests.Alternating;
using Trame.Conformance.Tests.Blunt;
using Trame.Conformance.Tests.Polled;
using Trame.Conformance.Tests.Tills;
using Trame.Devices;
using Trame.Testing;
using Trame.Text;

namespace Trame.Conformance.Tests;

/// <summary>Deliveries of other shapes than ASTM's.</summary>
public class DeliveryTests
{
    private static readonly string[] NameInBlocks = [Block("Na name ", "<ETB>"), Block("of three", "<ETB>"), Block(" blocks")];

    [Fact]
    public async Task The_client_takes_an_answer_in_its_own_transfer()
    {
        ScriptedDevice device = new ScriptedDevice()
            .On("<ENQ>7", "<ACK>")
            .On(Block("N?"), $"<ACK>{NameInBlocks[0]}")
            .On("<ACK>", "<STX>of three<ETB>00")
            .On("<NAK>", NameInBlocks[1])
            .On("<ACK>", NameInBlocks[2]);

        Name name = await PolledClient.Connect(device.Link, station: 7).ReadNameAsync();

        Assert.Equal(new Name("a name of three blocks"), name);
        Assert.Equal($"<ENQ>7{Block("N?")}<ACK><NAK><ACK><ACK><EOT>", device.Heard);
    }

    [Fact]
    public async Task The_simulator_answers_its_own_call_and_sends_a_block_three_times_at_most()
    {
        await using SimulatedLink link = Simulators.LinkTo(PolledProtocol.Descriptor);

        Assert.Equal("", await link.TalkAsync("<ENQ>5"));
        Assert.Equal("<ACK>", await link.TalkAsync("<ENQ>4"));
        Assert.Equal($"<ACK>{NameInBlocks[0]}", await link.TalkAsync(Block("N?")));
        Assert.Equal(NameInBlocks[0], await link.TalkAsync("<NAK>"));
        Assert.Equal(NameInBlocks[0], await link.TalkAsync("<NAK>"));
        Assert.Equal("<EOT>", await link.TalkAsync("<NAK>"));
    }

    [Fact]
    public async Task Without_a_bid_the_numbers_run_on_from_one_message_to_the_next()
    {
        var device = new ScriptedDevice { Otherwise = _ => "<ACK>" };
        AlternatingClient client = AlternatingClient.Connect(device.Link);

        await client.ShowAsync("A");
        await client.ShowAsync("A");
        await client.ShowAsync("A");

        Assert.Equal(["<STX>1SA<ETX>C5", "<STX>0SA<ETX>C4", "<STX>1SA<ETX>C5"], device.Writes.Select(write => write.Bytes));
    }

    [Fact]
    public async Task Without_a_bid_a_repeat_is_acknowledged_and_not_carried_out()
    {
        List<string> display = [];
        await using SimulatedLink link = Simulators.LinkTo(AlternatingProtocol.Descriptor, display: display);

        foreach (string block in new[] { "<STX>0SA<ETX>C4", "<STX>0SA<ETX>C4", "<STX>1SA<ETX>C5" })
        {
            Assert.Equal("<ACK>", await link.TalkAsync(block));
        }

        Assert.Equal(["Show", "Show"], display);
    }

    [Fact]
    public async Task Each_simulator_passes_the_cases_of_its_delivery()
    {
        Report report = await ConformanceRun.RunAsync(
            [new(PolledProtocol.Descriptor), new(AlternatingProtocol.Descriptor)],
            RunTarget.Simulators
        );

        Assert.All(report.Results, result => Assert.True(result.Verdict == Verdict.Pass, result.Transcript));
        Assert.Equal(Verdict.Pass, report.Case("derived.delivery.answer_resent").Verdict);
        Assert.Equal(Verdict.Pass, report.Case("derived.delivery.repeated_block").Verdict);
    }

    [Fact]
    public async Task A_command_and_a_secret_are_known_across_blocks()
    {
        List<string> display = [];
        Report report = await Runs.JudgeAsync(PolledProtocol.Descriptor, Simulators.LinkTo(PolledProtocol.Descriptor, display: display));

        Assert.Equal(Verdict.Skipped, report.Case("wipe_by_hand").Verdict);
        Assert.DoesNotContain("Wipe", display);
        Assert.Equal(Verdict.Pass, report.Case("sign_on").Verdict);
        Assert.All(["sesame", "-0123456"], piece => Assert.DoesNotContain(piece, report.AllOutput(), StringComparison.Ordinal));
        (await Runs.ReplayAsync(PolledProtocol.Descriptor, report.ToRecording())).AssertNoneFails();
    }

    [Theory]
    [InlineData("")]
    [InlineData("<0x86>")]
    public async Task An_answer_stands_for_an_acknowledgement_that_was_lost(string acknowledgement)
    {
        ScriptedDevice device = new ScriptedDevice().On("<STX>P<ETX>50", $"{acknowledgement}<STX>s0<ETX>A3");

        Status status = await TillClient.Connect(device.Link).PayAsync();

        Assert.Equal(new Status(0), status);
        Assert.Equal("<STX>P<ETX>50<ACK>", device.Heard);
    }

    [Theory]
    [InlineData("<ACK><STX>i<ETX>69")]
    [InlineData("<STX>i<ETX>69<ACK>")]
    public async Task An_event_before_or_after_an_acknowledgement_fails_no_case(string reply)
    {
        const string Status = "<STX>s0<ETX>A3";
        string request = "";
        int sendingsLeft = 0;
        string Answer(string sent)
        {
            if (sent is "<ACK>" or "<NAK>")
            {
                bool isDue = sendingsLeft == 3 || (sent == "<NAK>" && sendingsLeft > 0);
                sendingsLeft = isDue ? sendingsLeft - 1 : 0;
                return isDue ? Status : "";
            }

            request += sent;
            if (request.Length < "<STX>S<ETX>53".Length)
            {
                return "";
            }

            sendingsLeft = request == "<STX>S<ETX>53" ? 3 : 0;
            request = "";
            return sendingsLeft > 0 ? reply : "<NAK>";
        }

        Report report = await Runs.JudgeAsync(TillProtocol.Descriptor, new ScriptedDevice { Otherwise = Answer }.Link);

        report.AssertNoneFails();
        Assert.Equal(Verdict.Pass, report.Case("derived.delivery.answer_resent").Verdict);
    }

    [Fact]
    public async Task An_unacknowledged_answer_gets_no_reply_and_waits_for_none()
    {
        ScriptedDevice device = new ScriptedDevice().On("<STX>C<ETX>43", "<ACK><STX>c7<ETX>9A");
        await using SimulatedLink link = Simulators.LinkTo(BluntProtocol.Descriptor);

        Assert.Equal(new Count(7), await BluntClient.Connect(device.Link).ReadCountAsync());
        Assert.Equal("<STX>C<ETX>43", device.Heard);
        Assert.Equal("<ACK><STX>c0<ETX>93", await link.TalkAsync("<STX>C<ETX>43", seconds: 30));
    }

    [Fact]
    public async Task A_case_alone_runs_the_routine_that_its_command_comes_after()
    {
        List<string> display = [];
        SimulatedLink link = Simulators.LinkTo(BluntProtocol.Descriptor, display: display);

        Report report = await Runs.JudgeAsync(BluntProtocol.Descriptor, link, options: new() { Only = ["ReadCount.replies"] });

        Assert.Equal(Verdict.Pass, report.Case("derived.ReadCount.replies").Verdict);
        Assert.Equal(["Wake", "Select", "ReadCount"], display.TakeLast(3));
    }

    private static string Block(string text, string end = "<ETX>")
    {
        int check = Notation.Parse(text + end).Aggregate(0, (sum, value) => sum ^ value);
        return $"<STX>{text}{end}{check:X2}";
    }
}
