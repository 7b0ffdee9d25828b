using System.Net.Sockets;
using Trame.Links;
using Trame.Testing;

namespace Trame.Cli.Tests;

public sealed class InterruptionTests : ToolTest
{
    [Fact]
    public async Task An_unreachable_target_is_exit_3_with_a_report()
    {
        using Socket closed = Wire.ClosedPort();

        (await RunAsync($"conform comidx --target tcp://{closed.LocalEndPoint} --report report.json")).Exits(3);

        Assert.Empty(Verdicts().Intersect(["pass", "fail"]));
        Assert.Contains("error", Verdicts());
    }

    [Fact]
    public async Task A_lost_link_is_an_error_and_not_the_devices_failure()
    {
        await using ILinkListener listener = Wire.Listen();
        ToolProcess tool = Start($"conform comidx --target {listener.Address} --set station=3 {Patient} --report report.json");
        await using (ILink link = await listener.AcceptSoonAsync())
        {
            await link.HearAsync("\u00053");
            await listener.DisposeAsync();
        }

        (await tool.EndAsync()).Exits(3);
        Assert.Contains("error", Verdicts());
        Assert.DoesNotContain("fail", Verdicts());
    }

    [LinuxFact]
    public async Task Ctrl_c_keeps_the_verdicts_so_far()
    {
        await using var keyboard = new PseudoTerminal();
        await using ILinkListener sign = Wire.Listen();
        const string Options = "--allow writes --only status --timeout 100ms --report report.json";
        ToolProcess tool = Start($"conform generique --target {sign.Address} {Options}", keyboard.Path);

        // A question that is left open holds the run at a known case.
        await tool.SeeAsync("show FULL");
        await keyboard.Master.SayAsync("y\n");
        await tool.SeeAsync("show CLOSED");
        tool.Interrupt();

        Assert.Contains("Interrupted", (await tool.EndAsync()).Exits(3).Errors);
        Assert.Equal([true, false, false, false], Cases().Select(each => (string)each["verdict"] == "pass"));
    }
}
