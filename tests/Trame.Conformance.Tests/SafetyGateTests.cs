using Controller;
using Trame.Commands;

namespace Trame.Conformance.Tests;

/// <summary>Bytes that make a command above what is allowed are not sent, whoever sends them and in however many pieces.</summary>
public class SafetyGateTests
{
    private const string Reset = "P<HT><CR>";

    private readonly ControllerDevice _device = new();

    [Fact]
    public async Task A_default_run_sends_only_reads()
    {
        Report report = await Runs.JudgeAsync(ControllerProtocol.Descriptor, _device.Link);

        Assert.Empty(_device.Changes);
        Assert.Equal(Verdict.Pass, report.Case("derived.ReadParam.at_bounds.n").Verdict);
        Assert.Equal(["probe", "finish"], report.Suites[0].Notes.Select(note => note.Split(':')[0]));
    }

    [Theory]
    [InlineData("whole", "FactoryReset", "all")]
    [InlineData("pieces", "FactoryReset", "all")]
    [InlineData("behind_a_read", "SetValue", "writes")]
    [InlineData("one_byte_short", "SetValue", "writes")]
    [InlineData("out_of_range", "SetValue", "writes")]
    [InlineData("with_junk", "SetValue", "writes")]
    [InlineData("after_a_pause", "Trip", "writes")]
    public async Task The_case_says_what_its_bytes_would_have_made(string name, string command, string allow)
    {
        Report report = await Runs.JudgeAsync(ControllerProtocol.Descriptor, _device.Link, options: new() { Only = [$"/{name}"] });

        CaseResult result = report.Case(name);
        Assert.Equal(Verdict.Skipped, result.Verdict);
        Assert.Matches($"^its bytes would make {command},.* --allow {allow}$", result.Reason);
        Assert.Empty(_device.Changes);
    }

    [Fact]
    public async Task A_read_whose_end_looks_like_a_write_is_sent()
    {
        var suite = new ConformanceSuite(ControllerProtocol.Descriptor);

        CaseResult result = await suite.RunAsync("controller/read_in_pieces", RunTarget.Device(_device.Link, "test"));

        Assert.Equal(Verdict.Pass, result.Verdict);
    }

    [Fact]
    public async Task The_pieces_that_had_left_spoil_no_later_case_and_the_run_replays()
    {
        var device = new ControllerDevice(forgets: false);

        Report report = await Runs.JudgeAsync(ControllerProtocol.Descriptor, device.Link);
        Report replayed = await Runs.ReplayAsync(ControllerProtocol.Descriptor, report.ToRecording());

        report.AssertNoneFails();
        Assert.Empty(device.Changes);
        Assert.Equal(report.Results.Select(result => result.Verdict), replayed.Results.Select(result => result.Verdict));
    }

    [Fact]
    public async Task A_change_whose_restore_would_be_stopped_is_not_made()
    {
        Report report = await Runs.JudgeAsync(ControllerProtocol.Descriptor, _device.Link, Effect.Write, new() { Only = ["no_way_back"] });

        Assert.StartsWith("putting back the value would take FactoryReset", report.Case("no_way_back").Reason, StringComparison.Ordinal);
        Assert.DoesNotContain("S777<CR>", _device.Changes);
    }

    [Fact]
    public async Task A_restore_is_judged_too()
    {
        Report report = await Runs.JudgeAsync(ControllerProtocol.Descriptor, _device.Link, Effect.Write, new() { Only = ["in_a_restore"] });

        string left = Assert.Single(report.LeftChanged);
        Assert.StartsWith("nothing could not be put back: its bytes would make FactoryReset", left, StringComparison.Ordinal);
        Assert.DoesNotContain(Reset, _device.Changes);
    }

    [Theory]
    [InlineData(Effect.Read)]
    [InlineData(Effect.Destructive)]
    public async Task A_value_past_the_bounds_that_is_another_command_is_never_sent(Effect allow)
    {
        const string Name = "derived.ReadParam.past_bounds.n";

        CaseResult result = (await Runs.JudgeAsync(ControllerProtocol.Descriptor, _device.Link, allow, new() { Only = [Name] })).Case(Name);

        Assert.Equal(Verdict.Skipped, result.Verdict);
        Assert.Equal("one of its values would make the command FactoryReset, so it was not sent", result.Reason);
        Assert.Contains("> P<NUL><CR>", result.Transcript, StringComparison.Ordinal);
        Assert.DoesNotContain($"> {Reset}", result.Transcript, StringComparison.Ordinal);
    }

    [Fact]
    public async Task What_the_run_allows_is_sent()
    {
        await Runs.JudgeAsync(ControllerProtocol.Descriptor, _device.Link, Effect.Destructive, new() { Only = ["/whole"] });

        Assert.Equal([Reset, Reset, Reset], _device.Changes.Where(change => change == Reset));
    }
}
