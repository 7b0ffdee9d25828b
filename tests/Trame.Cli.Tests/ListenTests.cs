using Trame.Links;

namespace Trame.Cli.Tests;

public sealed class ListenTests : ToolTest
{
    [Theory]
    [InlineData("tcp")]
    [InlineData("udp")]
    public async Task A_sender_passes_until_one_frame_is_malformed(string scheme)
    {
        ToolResult[] results = await Task.WhenAll(
            JudgeAsync(scheme, "sound.json", Wire.OpenCarPark, Wire.FullCarPark),
            JudgeAsync(scheme, "faulty.json", Wire.OpenCarPark, Wire.BadStatus, Wire.FullCarPark)
        );

        results[0].Exits(0);
        Assert.Equal(["pass"], Verdicts("sound.json"));
        Assert.Contains("<SOH>0101<GS>2<GS>Z<EOT>", results[1].Exits(1).Output);
        Assert.Contains(Cases("faulty.json"), each => (string)each["verdict"] == "fail" && (string)each["clause"] == "2.B");
    }

    [Theory]
    [InlineData("tcp")]
    [InlineData("udp")]
    public async Task Hearing_nothing_is_no_pass(string scheme)
    {
        (await RunAsync($"conform generique --listen {scheme}://127.0.0.1:0 --duration 100ms --report report.json")).Exits(3);

        Assert.DoesNotContain("pass", Verdicts());
    }

    private async Task<ToolResult> JudgeAsync(string scheme, string report, params string[] frames)
    {
        ToolProcess tool = Start($"conform generique --listen {scheme}://127.0.0.1:0 --duration 6s --report {report}");
        await using ILink link = await Link.ConnectAsync(await tool.AddressAsync());
        foreach (string frame in frames)
        {
            await link.SayAsync(frame);
        }

        return await tool.EndAsync();
    }
}
