using Trame.Commands;
using Trame.Conformance;
using Trame.Specs.Tests.Kit;

namespace Trame.Specs.Tests.Lcr;

public class VerdictTests
{
    private const string Firmware = "lcr/LacksTheOptionAndLeavesItsClockOpen";

    [Fact]
    public async Task The_simulator_passes_every_case()
    {
        Report report = await ConformanceRun.RunAsync([Bed.SuiteOf("lcr")], RunTarget.Simulators);

        Assert.Equal(Outcome.Passed, report.Outcome);
        Assert.All(report.Results, result => Assert.Equal(Verdict.Pass, result.Verdict));
    }

    [Theory]
    [InlineData("lcr/Default")]
    [InlineData("lcr/SameConfigurationForAll")]
    public async Task A_configured_station_needs_no_samples_for_nine_cases_in_ten(string name)
    {
        Report report = await new Bed(name).RunAsync(Effect.Destructive);

        Assert.InRange(report.Count(Verdict.Pass), 0.95 * report.Results.Count(), report.Results.Count());
    }

    [Theory]
    [InlineData(Effect.Write)]
    [InlineData(Effect.Destructive)]
    public async Task A_firmware_without_the_option_is_told_so_once_and_its_open_clock_still_shows(Effect allow)
    {
        Trial trial = await Trial.RunAsync(Firmware, allow);

        Assert.Equal(["6.1.2", "6.7"], trial.Report.Findings.Select(finding => finding.Clause));
        Assert.Contains("multi-user option", trial.Report.Findings[0].Summary, StringComparison.Ordinal);
        Assert.Equal("lcr/6.7/unidentified_write.DT.first_user.write", Assert.Single(trial.Report.Findings[1].Cases).Case.Id);
        Assert.InRange(trial.Sent.Count, 1, 100);
        DeviceState.AssertSame(trial.Before, trial.Bed.Device.Snapshot());
    }

    [Theory]
    [InlineData("nfp99302/SendsXorForTheBcc")]
    [InlineData("nfp99302/AckWithoutNumber")]
    [InlineData("nfp99302/NakWithoutNumber")]
    public async Task A_station_that_cannot_frame_a_message_is_told_so_once(string name)
    {
        var counted = new CountingLink(new Bed(name).Link);
        var options = new RunOptions { Allow = Effect.Destructive, Only = ["write", "session", "reset"] };

        Report report = await ConformanceRun.RunAsync([Bed.SuiteOf("lcr")], RunTarget.Device(counted, name), options);

        Assert.Single(Assert.Single(report.Findings).Cases);
        Assert.InRange(counted.Bytes, 1, 3_000);
    }

    [Theory]
    [InlineData(Firmware, Effect.Write)]
    [InlineData("lcr/LacksTheOperations", Effect.Write)]
    [InlineData("lcr/LacksTheOperations", Effect.Destructive)]
    public async Task No_case_passes_for_a_command_that_the_station_lacks(string name, Effect allow)
    {
        Trial trial = await Trial.RunAsync(name, allow, ".A. .ACT. .B. .M. .TRACE. .VA. .VT. .X.");

        Assert.All(trial.Chosen, result => Assert.True(result.Verdict is Verdict.Inconclusive or Verdict.Skipped, result.Transcript));
    }

    [Theory]
    [InlineData("lcr/AnyUserWritesCod", "6.7.2")]
    [InlineData("lcr/ClockNeedsNoPassword", "6.7")]
    [InlineData("lcr/DirectIdOverridesTheParameter", "6.2")]
    [InlineData("lcr/LacksDatagramMode", "6.2.1")]
    [InlineData("lcr/OnlyUserOneWritesCfs", "4")]
    [InlineData("lcr/InitZtDoesNothing", "5.1.2")]
    [InlineData("lcr/DefaultsDoNothing", "6.7.4")]
    [InlineData("lcr/RefusesABareIdWithoutPasswords", "6.2.2")]
    public async Task One_mistake_gives_one_finding_that_shows_alone_too(string name, string clause)
    {
        Finding finding = Assert.Single((await new Bed(name).RunAsync(Effect.Destructive)).Findings);
        Report alone = await new Bed(name).RunAsync(Effect.Destructive, new() { Only = [finding.Example.Case.Id] });

        Assert.Equal((clause, clause), (finding.Clause, Assert.Single(alone.Findings).Clause));
    }

    [Fact]
    public async Task A_datagram_identification_that_stays_is_a_warning()
    {
        Trial trial = await Trial.RunAsync("lcr/DatagramIdentificationStays", Effect.Write, "outlive.datagram outlive.first_user.datagram");

        trial.AssertAll(Verdict.Inconclusive, "warning: the identification of a datagram outlives its command");
    }

    [Theory]
    [InlineData("lcr/Default", "no parameter is applied")]
    [InlineData("lcr/AppliesTheAllowedPartOfARefusedWrite", "the allowed parameter is applied")]
    public async Task What_becomes_of_an_allowed_parameter_beside_a_forbidden_one_is_noted(string name, string note)
    {
        Trial trial = await Trial.RunAsync(name, Effect.Write, "one_forbidden_parameter.ST_COD.last");

        trial.AssertAll(Verdict.Pass);
        trial.AssertUntouched();
        Assert.Contains(note, Assert.Single(trial.Chosen).Notes);
    }

    [Fact]
    public async Task Rights_are_judged_with_no_other_value_than_the_one_that_was_read()
    {
        Trial trial = await Trial.RunAsync("lcr/Default", Effect.Write, "write.CFA.");

        trial.AssertAll(Verdict.Pass);
        Assert.Equal(["CFA K=1", "CFA K=2"], trial.Writes.Distinct());
        trial.AssertUntouched();
    }

    [Theory]
    [InlineData(Effect.Write)]
    [InlineData(Effect.Destructive)]
    public async Task An_answer_that_would_empty_a_configuration_is_never_written_back(Effect allow)
    {
        Trial trial = await Trial.RunAsync("lcr/ConfigurationsThatReadAsPresets", allow, "write.CFA. write.CFS. scope.CFA. scope.CFS.");

        trial.AssertAll(Verdict.Skipped);
        Assert.Empty(trial.Writes);
    }

    [Fact]
    public async Task A_refusal_of_what_the_rightful_user_cannot_write_either_is_no_pass()
    {
        Trial trial = await Trial.RunAsync("lcr/LocationThatCannotBeWritten", Effect.Destructive, "write.ST_LOC");

        trial.AssertAll(Verdict.Inconclusive, "does not take");
        trial.AssertUntouched();
    }

    [Fact]
    public async Task A_profile_gives_the_forms_of_the_field()
    {
        string[] forms = ["question.A=AI", "question.B=BH", "question.M=MB", "sample.M=LC", "question.ST_V=ST V0"];

        Trial trial = await Trial.RunAsync("lcr/FieldForms", Effect.Destructive, "read.A. read.B. read.M. .ST_V. .CFF.", forms);

        trial.AssertAll(Verdict.Pass);
        Assert.Contains(trial.Sent, bytes => bytes.StartsWith("<ENQ>MPA0MB ID=DUPONT LC<ETX>", StringComparison.Ordinal));
        Assert.Contains(trial.Sent, bytes => bytes.StartsWith("<ENQ>MPA0ST V0 ID=MOTUS K=2<ETX>", StringComparison.Ordinal));
    }
}
