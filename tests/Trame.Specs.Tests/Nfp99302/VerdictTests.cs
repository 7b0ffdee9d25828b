using Trame.Commands;
using Trame.Conformance;
using Trame.Devices;
using Trame.Specs.Tests.Kit;

namespace Trame.Specs.Tests.Nfp99302;

/// <summary>What the cases say of stations that are odd, or wrong in one way.</summary>
public class VerdictTests
{
    private const string Firmware = "SticksUntilItGivesUp";

    private static Task<Report> RunAsync(string device, int milliseconds = 700, params string[] only)
    {
        var bed = new Bed($"nfp99302/{device}");
        var options = new RunOptions
        {
            Allow = Effect.Destructive,
            Timeout = TimeSpan.FromMilliseconds(milliseconds),
            Only = only,
        };
        return ConformanceRun.RunAsync([bed.Suite], RunTarget.Device(bed.Link, device, hasSoftwareParity: true), options);
    }

    private static Dictionary<string, Verdict> Verdicts(Report report) =>
        report.Results.ToDictionary(result => result.Case.Id, result => result.Verdict);

    private static IEnumerable<CaseResult> Failures(Report report) => report.Results.Where(result => result.Verdict == Verdict.Fail);

    private static CaseResult Case(Report report, string name) =>
        report.Results.Single(result => result.Case.Id.EndsWith(name, StringComparison.Ordinal));

    [Theory]
    [InlineData(Firmware)]
    [InlineData("BaseDoesNotInterruptTest")]
    [InlineData("DeafToSelectionsDuringAnAnswer")]
    public async Task Each_case_has_one_verdict_alone_in_a_full_run_and_at_two_time_outs(string device)
    {
        Dictionary<string, Verdict> inFullRun = Verdicts(await RunAsync(device));

        Assert.Empty(Verdicts(await RunAsync(device, milliseconds: 2000)).Except(inFullRun));
        foreach ((string id, Verdict verdict) in inFullRun)
        {
            Assert.Equal((id, verdict), (id, Verdicts(await RunAsync(device, only: id))[id]));
        }
    }

    [Fact]
    public async Task A_firmware_that_sticks_fails_only_the_cases_about_that()
    {
        string[] expected =
        [
            "nfp99302/5/start_replaces_unfinished.BASE.TEST",
            "nfp99302/6/selection_cancels.BASE",
            "nfp99302/6/selection_cancels.TEST",
            "nfp99302/6/waits_for_acknowledgement.BASE",
            "nfp99302/6/waits_for_acknowledgement.TEST",
            "nfp99302/9/done.TEST",
            "nfp99302/9/refused.TEST",
            "nfp99302/9/refused_write.TEST",
        ];

        Assert.Equal(expected, Failures(await RunAsync(Firmware)).Select(result => result.Case.Id).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("ChecksAndSendsXorForTheBcc", "4.5", "only when it is their XOR", "/answer.TEST")]
    [InlineData("LacksTestMode", "5", "an answer in TEST mode", "long_answer.BASE")]
    [InlineData("LacksTerminalMode", "5", "an answer in TERMINAL mode", "fill.TEST")]
    [InlineData("AckWithoutNumber", "4.5", "<ACK> alone: the block number is missing", "done.TEST")]
    [InlineData("BareAckInTestMode", "9", "! alone: the block number is missing", "done.BASE")]
    public async Task One_mistake_fails_one_case_and_the_rest_is_still_judged(string device, string clause, string words, string judged)
    {
        Report report = await RunAsync(device);

        CaseResult failure = Assert.Single(Failures(report));
        Assert.Equal(clause, failure.Clause);
        Assert.Contains(words, failure.Reason, StringComparison.Ordinal);
        Assert.Equal(Verdict.Pass, Case(report, judged).Verdict);
    }

    [Fact]
    public async Task A_station_that_is_silent_on_the_empty_question_shows_its_acknowledgement_on_a_write()
    {
        Report report = await RunAsync("SilentOnTheEmptyQuestion", only: "9/done.BASE");

        Assert.Equal(Verdict.Pass, Case(report, "done.BASE").Verdict);
        Assert.Equal(["the station is silent on the empty question"], Case(report, "done.BASE").Notes);
        Assert.Empty(report.LeftChanged);
    }

    [Fact]
    public async Task A_mode_that_is_not_listed_is_skipped()
    {
        Report report = await RunAsync("SharesItsLine");

        IEnumerable<CaseResult> inTerminalMode = report.Results.Where(result =>
            result.Case.Id.EndsWith(".TERMINAL", StringComparison.Ordinal)
        );
        Assert.All(inTerminalMode, result => Assert.Equal(Verdict.Skipped, result.Verdict));
        Assert.Equal(Verdict.Pass, Case(report, "modes_alternate").Verdict);
    }

    [Fact]
    public async Task A_full_run_on_the_simulator_judges_every_case_in_under_33_KB()
    {
        var clock = new VirtualClock();
        ConformanceSuite suite = Bed.SuiteOf("nfp99302");
        var link = new CountingLink(new SimulatedLink(suite.CreateSimulator(clock).OpenPort(), clock));
        RunTarget target = RunTarget.Device(link, "simulator", hasSoftwareParity: true);

        Report report = await ConformanceRun.RunAsync([suite], target, new() { Allow = Effect.Destructive });

        Assert.Equal(Outcome.Passed, report.Outcome);
        Assert.InRange(link.Bytes, 10_000, 33_000);
    }
}
