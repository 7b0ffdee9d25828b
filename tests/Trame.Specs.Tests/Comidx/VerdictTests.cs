using Trame.Commands;
using Trame.Conformance;
using Trame.Specs.Tests.Kit;
using Trame.Testing;
using Trame.Testing.Devices;

namespace Trame.Specs.Tests.Comidx;

/// <summary>What the kit says of an indicator.</summary>
public class VerdictTests
{
    private static readonly TimeSpan UsualTimeout = new RunOptions().Timeout;

    /// <summary>From outside, these mistakes are two: B and N both miss; a year is lost, and a day that it lacks is taken.</summary>
    private static readonly string[] BreakTwoRules = ["comidx/DisplayFlagInverted", "comidx/DateWriteKeepsTheYear"];

    public static TheoryData<string> Indicators =>
        [.. DeviceCatalog.Faulty.Concat(DeviceCatalog.Sound).Where(device => device.Spec == "comidx").Select(device => device.Name)];

    [Theory]
    [InlineData("comidx")]
    [InlineData("generique")]
    public async Task Every_case_passes_on_the_built_in_simulator(string spec)
    {
        Report report = await ConformanceRun.RunAsync([Bed.SuiteOf(spec)], RunTarget.Simulators);

        Assert.True(report.Outcome == Outcome.Passed, Bed.Explain(report.Results.Where(each => each.Verdict != Verdict.Pass)));
    }

    [Theory]
    [InlineData("SendsAHexadecimalBcc")]
    [InlineData("HexadecimalBccBothWays")]
    [InlineData("LeavesStxOutOfTheBcc")]
    [InlineData("BccOfTheDataAloneBothWays")]
    [InlineData("BccIsASumBothWays")]
    public async Task A_wrong_bcc_fails_one_case_within_seconds_and_nothing_behind_it_is_judged(string fault)
    {
        var bed = new Bed($"comidx/{fault}");
        long start = bed.Link.Time.GetTimestamp();

        Report report = await JudgeAsync(bed, UsualTimeout);

        Assert.Equal("2", Assert.Single(report.Results, each => each.Verdict == Verdict.Fail).Clause);
        Assert.InRange(bed.Link.Time.GetElapsedTime(start).TotalSeconds, 0, 25);
        IEnumerable<CaseResult> ofCommands = report.Results.Where(each => each.Case.Clause.StartsWith("3.4", StringComparison.Ordinal));
        Assert.Equal([Verdict.Inconclusive], ofCommands.Select(each => each.Verdict).Distinct());
    }

    [Theory]
    [InlineData("KilogramsSentAsTonnes", "displayed_weight")]
    [InlineData("PointLeftOut", "displayed_weight")]
    [InlineData("MotionNeverShown", "3.4.8/motion")]
    [InlineData("OverloadNeverShown", "overload")]
    [InlineData("MotionHidesAnOverload", "overload")]
    [InlineData("MotionHidesAnUnderload", "underload")]
    [InlineData("OverloadHidesTheConverter", "out_of_range")]
    public async Task An_operator_shows_what_the_line_cannot(string fault, string only)
    {
        var bed = new Bed($"comidx/{fault}");
        string before = bed.Device.Snapshot();

        Report report = await bed.RunAsync(Effect.Read, new() { Only = [only] });

        Assert.EndsWith(only, Assert.Single(report.Results, each => each.Verdict == Verdict.Fail).Case.Id, StringComparison.Ordinal);
        Assert.Equal(before, bed.Device.Snapshot());
    }

    [Fact]
    public async Task A_run_of_reads_asks_the_operator_eleven_things()
    {
        var bed = new Bed("comidx/Default");
        var person = new ObligingOperator(bed.Device);

        await bed.RunAsync(Effect.Read, new() { Operator = person });

        Assert.Equal(11, person.Asked.Count);
    }

    [Theory]
    [InlineData("RepliesAfterThreeSeconds")]
    [InlineData("BlocksForThreeSecondsOverEachReply")]
    [InlineData("AnswersAfterNineSeconds")]
    [InlineData("RefusesUnknownCommandsLate")]
    [InlineData("GrossClearsTheTare")]
    [InlineData("GrossClearsATareThatTheKitSet")]
    [InlineData("NumberWriteTakesSevenDigits")]
    public async Task What_the_standard_allows_passes_every_case_at_a_short_time_out(string variation)
    {
        Report report = await JudgeAsync(new Bed($"comidx/{variation}"), TimeSpan.FromMilliseconds(200));

        Assert.True(report.Outcome == Outcome.Passed, Bed.Explain(report.Results.Where(each => each.Verdict != Verdict.Pass)));
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(30)]
    public async Task A_mute_target_is_given_up_in_seconds_at_any_time_out(double seconds)
    {
        var mute = new ScriptedDevice();
        long start = mute.Link.Time.GetTimestamp();
        var options = new RunOptions { Timeout = TimeSpan.FromSeconds(seconds) };

        Report report = await ConformanceRun.RunAsync([Bed.SuiteOf("comidx")], RunTarget.Device(mute.Link, "mute"), options);

        Assert.Equal(Outcome.NotJudged, report.Outcome);
        Assert.InRange(mute.Link.Time.GetElapsedTime(start).TotalSeconds, 10, 15);
    }

    [Theory]
    [InlineData("AlwaysRefusesLoadCommands", "3.4.1/ 3.4.2/ 3.4.3/ 3.4.7/ weigh_waits")]
    [InlineData("LacksTheManualTare", "3.4.3/")]
    [InlineData("LacksTheWeighing", "3.4.7/ weigh_waits")]
    [InlineData("LacksTheSelfTest", "3.4.6/")]
    [InlineData("RefusesEveryDate", "3.4.11/")]
    public async Task No_case_passes_for_a_command_that_is_never_done(string name, string ofCommand)
    {
        Report report = await JudgeAsync(new Bed($"comidx/{name}"), UsualTimeout);

        foreach (string part in ofCommand.Split(' '))
        {
            List<CaseResult> results = [.. report.Results.Where(each => each.Case.Id.Contains($"/{part}", StringComparison.Ordinal))];
            Assert.NotEmpty(results);
            Assert.DoesNotContain(results, each => each.Verdict == Verdict.Pass);
        }
    }

    [Theory]
    [Trait("Category", "Catalogue")]
    [MemberData(nameof(Indicators))]
    public async Task One_mistake_is_one_finding_and_a_case_has_one_verdict_alone_or_at_any_time_out(string name)
    {
        Report full = await JudgeAsync(new Bed(name), TimeSpan.FromMilliseconds(300));
        Report patient = await JudgeAsync(new Bed(name), TimeSpan.FromSeconds(4));

        Assert.Equal(full.Results.Select(IdAndVerdict), patient.Results.Select(IdAndVerdict));
        Assert.InRange(full.Findings.Count, 0, BreakTwoRules.Contains(name) ? 2 : 1);

        // Every case of every indicator would take minutes, so those that pass are run alone on one only.
        foreach (CaseResult result in full.Results.Where(each => each.Verdict == Verdict.Fail || name == "comidx/Default"))
        {
            Report alone = await JudgeAsync(new Bed(name), UsualTimeout, result.Case.Id);
            Assert.Contains(IdAndVerdict(result), alone.Results.Select(IdAndVerdict));
        }
    }

    private static string IdAndVerdict(CaseResult result) => $"{result.Verdict} {result.Case.Id}";

    private static Task<Report> JudgeAsync(Bed bed, TimeSpan timeout, params string[] only)
    {
        var options = new RunOptions
        {
            Allow = Effect.Destructive,
            Timeout = timeout,
            Only = only,
            Operator = new ObligingOperator(bed.Device),
        };
        return ConformanceRun.RunAsync([bed.Suite], RunTarget.Device(bed.Link, bed.Entry.Name), options);
    }
}
