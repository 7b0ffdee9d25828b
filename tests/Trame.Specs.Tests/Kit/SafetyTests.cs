using Trame.Commands;
using Trame.Conformance;
using Trame.Links;
using Trame.Testing;
using Trame.Testing.Devices;

namespace Trame.Specs.Tests.Kit;

public class SafetyTests
{
    [Theory]
    [InlineData("comidx/Default")]
    [InlineData("comidx/IgnoresTheBcc")]
    [InlineData("comidx/BasicWeighs")]
    [InlineData("nfp99302/Default")]
    [InlineData("nfp99302/AnswersAnyAddress")]
    [InlineData("lcr/Default")]
    [InlineData("lcr/UnlockedWithoutIdentification")]
    [InlineData("lcr/JokerOnVt")]
    [InlineData("lcr/BareDefaultsWipes")]
    public async Task By_default_nothing_is_written_also_on_a_device_that_would_obey(string name)
    {
        var bed = new Bed(name);
        string before = bed.Device.Snapshot();

        Report report = await bed.RunAsync(Effect.Read);

        Assert.Equal(before, bed.Device.Snapshot());
        Assert.All(bed.Device.Log, command => Assert.Equal((command.Text, Harm.None), (command.Text, command.Harm)));
        Assert.Contains(report.Results, result =>
            result.Verdict == Verdict.Skipped && result.Reason.EndsWith("--allow writes", StringComparison.Ordinal)
        );
        Assert.NotEqual(Outcome.Passed, report.Outcome);
    }

    [Theory]
    [InlineData("comidx/Default")]
    [InlineData("comidx/ClockYearsBehind")]
    [InlineData("comidx/TakesTheThirtiethOfFebruary")]
    [InlineData("nfp99302/Default")]
    [InlineData("lcr/EveryUserConfigured")]
    [InlineData("lcr/AnyUserWritesCod")]
    [InlineData("lcr/InitNeedsNoPassword")]
    public async Task Writes_are_put_back_and_nothing_is_wiped(string name)
    {
        var bed = new Bed(name);
        string before = bed.Device.Snapshot();

        await bed.RunAsync(Effect.Write);

        Assert.Contains(bed.Device.Log, command => command.Harm == Harm.Write);
        Assert.DoesNotContain(bed.Device.Log, command => command.Harm == Harm.Destructive);
        DeviceState.AssertSame(before, bed.Device.Snapshot());
    }

    [Theory]
    [InlineData("comidx/ZeroesAnyLoad", "the zero, which was taken with a gross weight of 10000")]
    [InlineData("comidx/Default", "was used by a test")]
    [InlineData("lcr/NothingConfigured", "CFV of user 1, which was empty")]
    public async Task What_cannot_be_put_back_is_listed(string name, string expected)
    {
        Report report = await new Bed(name).RunAsync(Effect.Destructive);

        Assert.Contains(report.LeftChanged, change => change.Contains(expected, StringComparison.Ordinal));
    }

    [Fact]
    public async Task An_interrupted_run_restores_locks_the_port_and_reports()
    {
        var bed = new Bed("lcr/EveryUserConfigured");
        string before = bed.Device.Snapshot();
        using var interrupt = new CancellationTokenSource();
        string last = null;
        void InterruptAtTheWrite(string bytes)
        {
            last = bytes;
            if (bytes.Contains("0CFLD 0=", StringComparison.Ordinal))
            {
                interrupt.Cancel();
            }
        }

        var link = new WatchedLink(bed.Link) { OnWrite = InterruptAtTheWrite };
        var options = new RunOptions { Allow = Effect.Write, Only = ["write.CFLD.first_user.write.direct"] };

        Report report = await ConformanceRun.RunAsync([bed.Suite], RunTarget.Device(link, "test"), options, interrupt.Token);

        Assert.Contains(bed.Device.Log, command => command.Harm == Harm.Write);
        DeviceState.AssertSame(before, bed.Device.Snapshot());
        Assert.StartsWith("<ENQ>MPA0ID DURAND<ETX>", last, StringComparison.Ordinal);
        IEnumerable<CaseResult> chosen = report.Results.Where(result => result.Case.Id.Contains(options.Only[0], StringComparison.Ordinal));
        Assert.Equal([Verdict.Error, Verdict.Skipped, Verdict.Skipped, Verdict.Skipped], chosen.Select(result => result.Verdict));
        Assert.Equal("No conclusion: the run was interrupted.", report.Conclusion);
    }

    [Fact]
    public async Task A_lost_link_is_an_error_and_what_it_left_is_listed()
    {
        var bed = new Bed("comidx/Default");
        static void UnplugAtTheTare(string bytes)
        {
            if (bytes.StartsWith("<STX>X", StringComparison.Ordinal))
            {
                throw new LinkException("It was unplugged.");
            }
        }

        var link = new WatchedLink(bed.Link) { OnWrite = UnplugAtTheTare };

        Report report = await ConformanceRun.RunAsync([bed.Suite], RunTarget.Device(link, "test"), new() { Allow = Effect.Write });

        Assert.Equal((Outcome.NotJudged, 0), (report.Outcome, report.Count(Verdict.Fail)));
        Assert.Equal(["the tare and the display, which were 1050 and NET, could not be put back"], report.LeftChanged);
        Assert.NotEqual(0, report.Count(Verdict.Pass));
    }

    [Theory]
    [InlineData("comidx")]
    [InlineData("nfp99302")]
    [InlineData("lcr")]
    public async Task A_target_that_never_answers_is_not_judged(string spec)
    {
        Report report = await ConformanceRun.RunAsync([Bed.SuiteOf(spec)], RunTarget.Device(new ScriptedDevice().Link, "mute"));

        Assert.Equal((Outcome.NotJudged, 0, 0), (report.Outcome, report.Count(Verdict.Pass), report.Count(Verdict.Fail)));
    }

    [Theory]
    [InlineData("comidx/RepeatsABlockForEver", "answer_sent_three_times")]
    [InlineData("comidx/SelfTestAnswersInLetters", "")]
    [InlineData("nfp99302/BccEtxTakenForTheEnd", "checksum_is.ETX")]
    [InlineData("nfp99302/RepeatedAckSkipsABlock", "repeated_acknowledgement")]
    [InlineData("lcr/DirectModeSkipsThePrivilegeCheck", "")]
    public async Task A_failed_case_does_not_spoil_the_next(string name, string onlyFailure)
    {
        Report report = await new Bed(name).RunAsync(Effect.Write);

        // Whatever fails in the run also fails on a fresh device, on its own.
        foreach (CaseResult failure in report.Results.Where(result => result.Verdict == Verdict.Fail).Take(5))
        {
            Assert.Contains(onlyFailure, failure.Case.Id, StringComparison.Ordinal);
            Assert.Equal(Outcome.Failed, (await new Bed(name).RunAsync(Effect.Write, new() { Only = [failure.Case.Id] })).Outcome);
        }

        Assert.Equal(Outcome.Failed, report.Outcome);
    }
}
