using System.Buffers;
using Trame.Commands;
using Trame.Devices;
using Trame.Links;
using Voltmeter;

namespace Trame.Conformance.Tests;

/// <summary>No case inherits what another left, on a spec that has no routine for it.</summary>
public class RecoveryTests
{
    private static readonly TimeSpan Restart = TimeSpan.FromSeconds(8);
    private static readonly TimeSpan ForGood = TimeSpan.FromDays(1);
    private static readonly RunOptions Scenarios = new() { Only = ["/names_itself", "/reads_range", "/sets_range", "/outlives_nonsense"] };

    private readonly VirtualClock _clock = new();

    [Fact]
    public async Task A_line_that_a_passing_case_leaves_open_is_ended_with_no_command()
    {
        var device = new VoltmeterDevice(_clock);

        Report report = await JudgeAsync(device, new() { Only = ["/half_a_question", "/reads_range"] });

        Assert.Equal([Verdict.Pass, Verdict.Pass], report.Results.Select(result => result.Verdict));
        Assert.Equal(["*ID~", "RANGE?"], device.Heard);
        (await Runs.ReplayAsync(VoltmeterProtocol.Descriptor, report.ToRecording())).AssertNoneFails();
    }

    [Fact]
    public async Task A_cut_request_is_not_judged_without_a_declared_start_and_spoils_no_other_case()
    {
        Report report = await JudgeAsync(new(_clock), new());

        report.AssertNoneFails();
        CaseResult cut = Assert.Single(report.Results, result => result.Verdict == Verdict.Inconclusive);
        Assert.Equal("voltmeter/1/derived.Ask.cut", cut.Case.Id);
        Assert.Contains("marks the start of a frame", cut.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public async Task No_derived_case_passes_for_a_command_that_the_device_lacks()
    {
        Report report = await JudgeAsync(new(_clock) { HasInputs = false }, new() { Only = ["derived.ReadInput"] });

        Assert.Equal([Verdict.Inconclusive, Verdict.Inconclusive, Verdict.Inconclusive], report.Results.Select(result => result.Verdict));
    }

    [Fact]
    public async Task A_read_that_meets_a_mute_spell_is_run_again()
    {
        Report report = await JudgeAsync(Stalling("RANGE?", Restart), Scenarios);

        Assert.All(report.Results, result => Assert.Equal(Verdict.Pass, result.Verdict));
        Assert.Contains("second try", Assert.Single(report.Case("reads_range").Notes), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_write_that_meets_a_mute_spell_is_an_error_and_is_put_back()
    {
        VoltmeterDevice device = Stalling("RANGE 50", Restart);

        Report report = await JudgeAsync(device, Scenarios);

        Assert.Equal([Verdict.Pass, Verdict.Pass, Verdict.Error, Verdict.Pass], report.Results.Select(result => result.Verdict));
        Assert.Equal((10, 1), (device.Range, device.Heard.Count(line => line == "RANGE 50")));
        Assert.Empty(report.LeftChanged);
    }

    [Fact]
    public async Task A_device_that_stays_mute_fails_nothing_and_ends_the_run_soon()
    {
        Report report = await JudgeAsync(Stalling("RANGE?", ForGood), Scenarios);

        Assert.Equal([Verdict.Pass, Verdict.Error, Verdict.Error, Verdict.Error], report.Results.Select(result => result.Verdict));
        Assert.InRange(_clock.Elapsed.TotalSeconds, 15, 30);
    }

    [Theory]
    [InlineData(8)]
    [InlineData(86_400)]
    public async Task A_device_that_hangs_on_bad_input_fails_that_case(int seconds)
    {
        var device = new VoltmeterDevice(_clock) { Stalls = (line, _) => TimeSpan.FromSeconds(line == "ZQ" ? seconds : 0) };

        Report report = await JudgeAsync(device, Scenarios);

        Assert.Equal([Verdict.Pass, Verdict.Pass, Verdict.Pass, Verdict.Fail], report.Results.Select(result => result.Verdict));
    }

    [Theory]
    [InlineData("RANGE?", Verdict.Pass)]
    [InlineData("RANGE 50", Verdict.Error)]
    [InlineData("RANGE 10", Verdict.Pass)]
    public async Task After_a_hang_up_the_run_reconnects_and_restores(string fatalLine, Verdict ofWrite)
    {
        var device = new VoltmeterDevice(TimeProvider.System);

        Report report = await JudgeOverTcpAsync(device, () => device.Heard.IndexOf(fatalLine) == device.Heard.Count - 1);

        Assert.Equal([Verdict.Pass, Verdict.Pass, ofWrite, Verdict.Pass], report.Results.Select(result => result.Verdict));
        Assert.Equal((10, 1), (device.Range, device.Heard.Count(line => line == "RANGE 50")));
        Assert.Empty(report.LeftChanged);
    }

    [Fact]
    public async Task A_link_that_keeps_dropping_ends_the_run()
    {
        var device = new VoltmeterDevice(TimeProvider.System);

        Report report = await JudgeOverTcpAsync(device, hangsUp: () => true);

        Assert.All(report.Results, result => Assert.Equal(Verdict.Error, result.Verdict));
        Assert.Equal(5, device.Heard.Count);
    }

    private static async Task<Report> JudgeOverTcpAsync(VoltmeterDevice device, Func<bool> hangsUp)
    {
        await using ILinkListener listener = Link.Listen("tcp://127.0.0.1:0");
        using var stop = new CancellationTokenSource();
        Task serving = ServeAsync(listener, device, hangsUp, stop.Token);
        await using ILink link = await Link.ConnectAsync($"{listener.Address}");

        Report report = await Runs.JudgeAsync(VoltmeterProtocol.Descriptor, link, Effect.Write, Scenarios);

        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => serving);
        return report;
    }

    /// <summary>Hangs up in place of a reply, and takes the next connection.</summary>
    private static async Task ServeAsync(ILinkListener listener, VoltmeterDevice device, Func<bool> hangsUp, CancellationToken stop)
    {
        byte[] buffer = new byte[256];
        while (true)
        {
            await using ILink link = await listener.AcceptAsync(stop);
            while (true)
            {
                var reply = new ArrayBufferWriter<byte>();
                int count = await link.ReadAsync(buffer, Timeout.InfiniteTimeSpan, stop);
                device.Receive(buffer.AsSpan(0, count), reply);
                if (hangsUp())
                {
                    break;
                }

                await link.WriteAsync(reply.WrittenMemory, stop);
            }
        }
    }

    private VoltmeterDevice Stalling(string onceOn, TimeSpan time) =>
        new(_clock) { Stalls = (line, times) => line == onceOn && times == 1 ? time : TimeSpan.Zero };

    private Task<Report> JudgeAsync(VoltmeterDevice device, RunOptions options) =>
        Runs.JudgeAsync(VoltmeterProtocol.Descriptor, new SimulatedLink(device, _clock), Effect.Write, options);
}
