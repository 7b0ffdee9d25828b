using Trame.Commands;
using Trame.Conformance;
using Trame.Devices;
using Trame.Specs.Tests.Kit;
using Trame.Testing.Devices.Signs;

namespace Trame.Specs.Tests.Generique;

public class SignVerdictTests
{
    [Theory]
    [InlineData(SignQuirk.None, null)]
    [InlineData(SignQuirk.TakesOneFrameASegment, "joined_frames")]
    [InlineData(SignQuirk.TakesNoSplitFrame, "split_frame")]
    [InlineData(SignQuirk.NeverRecoversFromACutFrame, "cut_frame")]
    public async Task What_the_standard_does_not_promise_is_inconclusive(SignQuirk quirk, string? undecided)
    {
        Report report = await JudgeAsync(quirk);

        (string, Verdict)[] expected = undecided is null ? [] : [($"generique/2.B/{undecided}", Verdict.Inconclusive)];
        Assert.Equal(expected, report.Results.Where(each => each.Verdict != Verdict.Pass).Select(each => (each.Case.Id, each.Verdict)));
    }

    [Theory]
    [InlineData(SignQuirk.ObeysAnyCarPark, "frame_for_another.car_park")]
    [InlineData(SignQuirk.ObeysAnyController, "frame_for_another.controller")]
    [InlineData(SignQuirk.CountComesBeforeFull, "status.FULL")]
    [InlineData(SignQuirk.ZeroComesBeforeClosed, "closed_with_no_place")]
    [InlineData(SignQuirk.StaysOff, "back_to_free_places")]
    [InlineData(SignQuirk.ShowsNothing, "count.1234")]
    public async Task A_faulty_sign_fails_the_case_of_its_fault_first(SignQuirk quirk, string failed)
    {
        Report report = await JudgeAsync(quirk);

        List<CaseResult> failures = [.. report.Results.Where(each => each.Verdict == Verdict.Fail)];
        Assert.Equal($"generique/2.B/{failed}", failures[0].Case.Id);
        Assert.Single(failures.Select(each => each.Failure.Source.Line).Distinct());
    }

    [Fact]
    public async Task Without_an_operator_no_other_car_park_is_sent_a_count()
    {
        var link = new SimulatedLink(new Sign(SignQuirk.None), new VirtualClock());
        var options = new RunOptions { Allow = Effect.Write, Only = ["frame_for_another"] };

        Report report = await ConformanceRun.RunAsync([Bed.SuiteOf("generique")], RunTarget.Device(link, "sign"), options);

        Assert.Equal(2, report.Count(Verdict.Inconclusive));
        Assert.DoesNotContain(report.Results.SelectMany(each => each.Dialogue), line => line.Direction == Direction.Sent);
        Assert.Empty(report.LeftChanged);
    }

    private static Task<Report> JudgeAsync(SignQuirk quirk)
    {
        var sign = new Sign(quirk);
        var link = new SimulatedLink(sign.OpenPort(), new VirtualClock());
        var options = new RunOptions { Allow = Effect.Write, Operator = new ObligingOperator(sign) };
        return ConformanceRun.RunAsync([Bed.SuiteOf("generique")], RunTarget.Device(link, "sign"), options);
    }
}
