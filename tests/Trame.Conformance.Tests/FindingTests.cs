using System.Text.Json.Nodes;
using Trame.Testing;

namespace Trame.Conformance.Tests;

/// <summary>One finding for one fault, and no verdict on what stands behind it.</summary>
public class FindingTests
{
    private static readonly MeterDevice WrongChecksum = new() { Checksum = _ => "ZZ" };

    [Fact]
    public async Task A_failed_probe_is_the_one_finding_and_nothing_else_is_sent()
    {
        ScriptedDevice device = WrongChecksum.Build();

        Report report = await Runs.JudgeAsync(Meter.MeterProtocol.Descriptor, device.Link);

        Finding finding = Assert.Single(report.Findings);
        Assert.Equal(("1", "Packets"), (finding.Clause, finding.ClauseTitle));
        Assert.Equal(["meter/2/answers"], finding.Cases.Select(result => result.Case.Id));
        Assert.Equal(report.Results.Skip(1), finding.Blocked);
        Assert.All(finding.Blocked, result => Assert.Equal(Verdict.Inconclusive, result.Verdict));
        Assert.Equal("the finding under clause 1 is in its way: see meter/2/answers", report.Case("week.2").Reason);
        Assert.Equal("<STX>07T<ETX>C0", device.Heard);
    }

    [Fact]
    public async Task A_device_that_lacks_an_option_is_still_judged_on_the_rest()
    {
        Report report = await new MeterDevice { Day = "?", Flow = "F09" }.JudgeAsync();

        Assert.Equal(["5", "4"], report.Findings.Select(finding => finding.Clause));
        Assert.Equal(["meter/5/week.1", "meter/5/week.2"], report.Findings[0].Blocked.Select(result => result.Case.Id));
        Assert.Equal("After <STX>07F<ETX>B2: expected no flow, found 9.", report.Findings[1].Summary);
        Assert.Equal(Verdict.Pass, report.Case("never_resets").Verdict);
    }

    [Fact]
    public async Task A_chosen_case_brings_the_probes_that_it_needs()
    {
        Report report = await new MeterDevice().JudgeAsync("week.2");

        Assert.Equal(["meter/2/answers", "meter/5/has_history", "meter/5/week.2"], report.Results.Select(result => result.Case.Id));
    }

    [Theory]
    [InlineData]
    [InlineData("at_rest")]
    public async Task A_case_that_trips_over_another_clause_is_not_judged_alone_or_among_others(params string[] only)
    {
        Report report = await new MeterDevice { Flow = "F0X" }.JudgeAsync(only);

        Finding finding = Assert.Single(report.Findings);
        Assert.Equal("3", finding.Clause);
        Assert.Equal([report.Case("at_rest")], finding.Blocked);
        Assert.Equal(Outcome.Failed, report.Outcome);
    }

    [Fact]
    public async Task A_fault_that_no_other_case_shows_stays_a_failure()
    {
        var device = new MeterDevice { Checksum = packet => packet.Contains("T0001") ? "ZZ" : $"{MeterDevice.Sum(packet):X2}" };

        Report report = await device.JudgeAsync("derived.ReadDay.replies");

        Assert.Equal("1", Assert.Single(report.Findings).Clause);
        Assert.Equal(Outcome.Failed, report.Outcome);
    }

    [Fact]
    public async Task A_listener_hears_each_case_once_with_its_last_verdict()
    {
        List<CaseResult> heard = [];
        ScriptedDevice device = new MeterDevice { Flow = "F0X" }.Build();

        Report report = await Runs.JudgeAsync(Meter.MeterProtocol.Descriptor, device.Link, options: new() { OnResult = heard.Add });

        Assert.Equal(report.Results.Select(result => $"{result}").Order(), heard.Select(result => $"{result}").Order());
    }

    [Fact]
    public async Task A_dead_line_is_no_finding()
    {
        Report report = await Runs.JudgeAsync(Meter.MeterProtocol.Descriptor, new ScriptedDevice().Link);

        Assert.Empty(report.Findings);
        Assert.All(report.Results, result => Assert.Equal(Verdict.Error, result.Verdict));
    }

    [Fact]
    public async Task A_failure_without_a_value_shows_the_last_reply()
    {
        Report report = await new MeterDevice { Total = "T0000" }.JudgeAsync();

        Assert.Equal("otherwise: the last reply was \"<STX>07T0000<ETX>80\"", report.Case("never_resets").Failure.Actual);
    }

    [Fact]
    public async Task A_recording_gives_the_same_findings()
    {
        Report live = await new MeterDevice { Day = "?", Flow = "F0X" }.JudgeAsync();

        Report replayed = await Runs.ReplayAsync(Meter.MeterProtocol.Descriptor, live.ToRecording());

        Assert.Equal(live.Results.Select(result => $"{result}"), replayed.Results.Select(result => $"{result}"));
        Assert.Equal(live.Findings.Select(finding => finding.Summary), replayed.Findings.Select(finding => finding.Summary));
    }

    [Fact]
    public async Task In_json_every_failed_case_is_in_one_finding()
    {
        JsonNode json = JsonNode.Parse(
            (
                await new MeterDevice
                {
                    Day = "?",
                    Flow = "F0X",
                    Total = "T0000",
                }.JudgeAsync()
            ).ToJson()
        );

        IEnumerable<JsonNode> failed = json["cases"].AsArray().Where(each => (string)each["verdict"] == "fail");
        IEnumerable<JsonNode> listed = json["findings"].AsArray().SelectMany(finding => finding["cases"].AsArray());
        Assert.Equal(3, json["findings"].AsArray().Count);
        Assert.Equal(failed.Select(each => (string)each["id"]).Order(), listed.Select(id => (string)id).Order());
    }
}
