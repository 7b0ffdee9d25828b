using Balance;
using Pump;
using Trame.Commands;
using Trame.Devices;
using Trame.Links;
using Trame.Testing;

namespace Trame.Conformance.Tests;

/// <summary>What a device says unasked fails it only where its spec does not declare it.</summary>
public class ChattyDeviceTests
{
    private readonly VirtualClock _clock = new();

    [Theory]
    [InlineData("!DOOR<CR>", "", 0)]
    [InlineData("", "!LIMIT L100<CR>", 0)]
    [InlineData("", "", 0.45)]
    [InlineData("!A<CR>!B<CR>", "!C<CR>", 0.31)]
    public async Task A_device_that_sends_declared_frames_passes_and_replays(string before, string after, double everySeconds)
    {
        var device = new LineDevice(_clock, line => before + BalanceAnswer(line) + after)
        {
            Chatter = everySeconds > 0 ? ("!DOOR<CR>", everySeconds) : null,
        };
        ILink slowLine = new SerialLine(device, _clock, baud: 1200).Open("baud=1200");

        Report report = await Runs.JudgeAsync(BalanceProtocol.Descriptor, slowLine, Effect.Destructive);
        Report replayed = await Runs.ReplayAsync(BalanceProtocol.Descriptor, report.ToRecording());

        Assert.All(report.Results.Concat(replayed.Results), result => Assert.True(result.Verdict == Verdict.Pass, result.Transcript));
        Assert.Contains("the device sent Alarm unasked", report.Results.SelectMany(result => result.Notes));
    }

    [Theory]
    [InlineData("#DOOR<CR>", "")]
    [InlineData("", "L042<CR>")]
    [InlineData("", "!")]
    public async Task A_device_that_sends_anything_else_fails(string before, string after)
    {
        var device = new LineDevice(_clock, line => before + BalanceAnswer(line) + after);

        Report report = await Runs.JudgeAsync(BalanceProtocol.Descriptor, new SimulatedLink(device, _clock));

        Assert.Equal((Verdict.Fail, Verdict.Fail), (report.Case("derived.ReadLevel.replies").Verdict, report.Case("raw").Verdict));
    }

    [Fact]
    public async Task Chatter_is_no_answer_to_a_case()
    {
        var device = new LineDevice(_clock, _ => "") { Chatter = ("!DOOR<CR>", 0.3) };

        Report report = await Runs.JudgeAsync(BalanceProtocol.Descriptor, new SimulatedLink(device, _clock));

        Assert.Equal((Verdict.Fail, Verdict.Fail), (report.Case("derived.Identify.replies").Verdict, report.Case("raw").Verdict));
    }

    [Theory]
    [InlineData("STALL1", Outcome.Partial)]
    [InlineData("HELLO", Outcome.Failed)]
    public async Task A_packet_of_its_own_must_be_declared_too(string own, Outcome expected)
    {
        string Answer(string packet) => packet == AnswerTests.Packet("F?") ? AnswerTests.Packet(own) + AnswerTests.Packet("F012") : "";
        var device = new LineDevice(_clock, Answer, end: '\x03', afterEnd: 2);

        Assert.Equal(expected, (await Runs.JudgeAsync(PumpProtocol.Descriptor, new SimulatedLink(device, _clock))).Outcome);
    }

    private static string BalanceAnswer(string line) =>
        line switch
        {
            "W?<CR>" => "12.5<CR>",
            "L?<CR>" => "L042<CR>",
            "I?<CR>" => "ACME 1<CR>",
            "T<CR>" => "OK<CR>",
            "C<CR>" or "K<CR>" => "<ACK>",
            _ => "",
        };
}
