using Trame.Links;
using Trame.Testing;

namespace Trame.Cli.Tests;

public sealed class SimulateTests : ToolTest
{
    private const string Indicator = "simulate comidx --set station=4 --set gross=10000 --set tare=1050 --listen";

    [Theory]
    [InlineData("tcp")]
    [InlineData("udp")]
    public async Task The_sign_prints_what_it_shows(string scheme)
    {
        ToolProcess tool = Start($"simulate generique --listen {scheme}://127.0.0.1:0");
        await using ILink link = await Link.ConnectAsync(await tool.AddressAsync());

        await link.SayAsync(Wire.OpenCarPark + Wire.FullCarPark);

        Assert.Equal("controller 01, car park 01: 1234\ncontroller 03, car park 02: FULL", await tool.SeeAsync("controller 01.*\n.*FULL"));
    }

    [Fact]
    public async Task The_indicator_weighs_for_one_connection_after_another()
    {
        string address = await Start($"{Indicator} tcp://127.0.0.1:0").AddressAsync();
        for (int i = 0; i < 2; i++)
        {
            await using ILink link = await Link.ConnectAsync(address);
            await AskWeightAsync(link);
        }
    }

    [LinuxFact]
    public async Task The_indicator_weighs_on_a_serial_port_until_ctrl_c()
    {
        await using var terminal = new PseudoTerminal();
        ToolProcess tool = Start($"{Indicator} serial:{terminal.Path}");
        await tool.AddressAsync();

        await AskWeightAsync(terminal.Master);
        tool.Interrupt();

        (await tool.EndAsync()).Exits(0);
    }

    [Fact]
    public async Task A_port_that_is_taken_is_exit_3()
    {
        await using ILinkListener taken = Wire.Listen();

        Assert.Contains($"{taken.Address}", (await RunAsync($"simulate lcr --listen {taken.Address}")).Exits(3).Errors);
    }

    private static async Task AskWeightAsync(ILink link)
    {
        // Sent at once, so that no time-out of the indicator can fall between them.
        await link.SayAsync("\u00054\r\n\u0002P\u000351\r\n");
        await link.HearAsync("\u0006\r\n\u0006\r\n\u0002 010000001050 0089500K11I N\u00035<\r\n");
        await link.SayAsync("\u0006\u0004\r\n");
    }
}
