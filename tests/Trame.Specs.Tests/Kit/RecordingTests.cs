using System.Text.RegularExpressions;
using Trame.Commands;
using Trame.Conformance;
using Trame.Conformance.Recordings;

namespace Trame.Specs.Tests.Kit;

public class RecordingTests
{
    private static readonly RunOptions WithPasswords = new() { Only = ["cfid_", "near_miss", "both_names", "6.2.3"] };

    [Theory]
    [InlineData("comidx/OldSlowAndBusy")]
    [InlineData("comidx/SendsABlockFourTimes")]
    [InlineData("nfp99302/RadioModem")]
    [InlineData("nfp99302/IgnoresNak")]
    [InlineData("lcr/AnotherVendor")]
    public async Task A_replay_gives_the_same_verdicts(string name)
    {
        var bed = new Bed(name);
        Report live = await bed.RunAsync(Effect.Destructive);

        Report replayed = await ReplayAsync(bed.Suite, live.ToRecording());

        Assert.Equal(live.Results.Select(result => result.Case.Id), replayed.Results.Select(result => result.Case.Id));
        Assert.All(live.Results.Zip(replayed.Results), pair =>
            Assert.True((pair.First.Verdict, pair.First.Reason) == (pair.Second.Verdict, pair.Second.Reason), pair.Second.Transcript)
        );
    }

    [Theory]
    [InlineData("lcr/TinyBlocks", "base")]
    [InlineData("lcr/TinyBlocks", "test")]
    [InlineData("lcr/NulFill", "terminal")]
    [InlineData("lcr/JokerLinesShowThePassword", "base")]
    public async Task No_password_reaches_any_output_and_other_passwords_replay(string name, string mode)
    {
        RunTarget device = RunTarget.Device(new Bed(name).Link, name);
        RunOptions options = WithPasswords with { Allow = Effect.Destructive };

        Report live = await ConformanceRun.RunAsync([Bed.SuiteOf("lcr", $"mode={mode}")], device, options);

        // Block headers are taken out, so that a password which is split across blocks would show.
        IEnumerable<DialogueLine> lines = live.Results.SelectMany(result => result.Dialogue);
        IEnumerable<string> blocks = lines.Where(line => line.Direction == Direction.Received).Select(line => line.Text);
        string received = string.Concat(blocks.Select(block => Regex.Replace(block, @"^(<STX>|-)MPA\d|(<ETB>.*|\+)$", "")));
        foreach (string output in new[] { live.ToJson(), live.ToHtml(), live.ToJUnit(), live.ToRecording(), received })
        {
            Assert.DoesNotMatch("SECRE|ECRET|MOTU|OTUS|PASS", output);
        }

        ConformanceSuite withOthers = Bed.SuiteOf("lcr", $"mode={mode}", "users=1=DURAND/ORANGE 2=DUPONT/X9 3=TOTO/LONGERPW");
        Report replayed = await ReplayAsync(withOthers, live.ToRecording());
        IEnumerable<CaseResult> recorded = replayed.Results.Where(result => result.Reason != "it is not in the recording");

        // The probes that explain a failure run last where only some cases are asked for, and first in a replay of all.
        Assert.Equal(live.Results.Select(IdAndVerdict).Order(), recorded.Select(IdAndVerdict).Order());

        static (string Id, Verdict Verdict) IdAndVerdict(CaseResult result) => (result.Case.Id, result.Verdict);
    }

    [Fact]
    public async Task A_password_that_only_the_device_knows_is_masked_by_its_field()
    {
        ConformanceSuite suite = Bed.SuiteOf("lcr", "users=1=DURAND/SECRET");
        var options = new RunOptions { Allow = Effect.Destructive, Only = ["cfid_needs_no"] };

        Report live = await ConformanceRun.RunAsync([suite], RunTarget.Device(new Bed("lcr/SmallBlocks").Link, "test"), options);

        Assert.Contains("3=TOTO/{secret.2}<ETX>{checksum}", live.ToRecording(), StringComparison.Ordinal);
        Assert.DoesNotMatch("MOTUS|PASS", live.ToRecording() + live.ToJson());
        Assert.Contains((await ReplayAsync(suite, live.ToRecording())).Results, result => result.Reason == live.Results.Last().Reason);
    }

    [Fact]
    public async Task A_replay_names_the_first_difference()
    {
        Report live = await new Bed("comidx/Default").RunAsync(Effect.Read, new() { Only = ["3.4.6/self_test"] });

        Report replayed = await ReplayAsync(Bed.SuiteOf("comidx", "station=4"), live.ToRecording());

        Failure difference = Assert.Single(replayed.Results, result => result.Verdict == Verdict.Fail).Failure;
        Assert.Equal(("> <ENQ>3<CR><LF> as at run.txt(16)", "> <ENQ>4<CR><LF>"), (difference.Expected, difference.Actual));
    }

    [Fact]
    public async Task A_replay_judges_the_recorded_answers_afresh()
    {
        Report live = await new Bed("comidx/Default").RunAsync(Effect.Read, new() { Only = ["3.4.8/weight"] });
        string edited = live.ToRecording().Replace("0089500", "0098500", StringComparison.Ordinal);

        Report replayed = await ReplayAsync(Bed.SuiteOf("comidx"), edited);

        CaseResult failed = replayed.Results.Single(result => result.Verdict == Verdict.Fail);
        Assert.Equal("expected a net weight of 10000 less 1050, found 9850", failed.Reason);
    }

    [Fact]
    public async Task A_slower_line_gives_the_same_recording()
    {
        var options = new RunOptions { Only = ["3.2.2/wrong_checksum", "3.4.8/weight"] };

        Report fast = await new Bed("comidx/Default").RunAsync(Effect.Read, options);
        Report slow = await new Bed("comidx/SlowDelivery").RunAsync(Effect.Read, options);

        Assert.Equal(fast.ToRecording(), slow.ToRecording());
    }

    private static Task<Report> ReplayAsync(ConformanceSuite suite, string recording) =>
        ConformanceRun.RunAsync([suite], RunTarget.Replay(DialogueRecording.Parse(recording, "run.txt")));
}
