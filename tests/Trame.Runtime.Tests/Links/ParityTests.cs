using System.Numerics;
using Trame.Links;

namespace Trame.Runtime.Tests.Links;

public class ParityTests
{
    [Theory]
    [InlineData(SoftwareParity.Even, 0)]
    [InlineData(SoftwareParity.Odd, 1)]
    public async Task Bit_7_means_wrong_parity_in_both_directions(SoftwareParity parity, int ones)
    {
        (ILink near, ILink far) = Link.CreatePair();
        ILink link = near.WithParity(parity);
        byte[] all = [.. Enumerable.Range(0, 256).Select(value => (byte)value)];

        await link.WriteAsync(all);
        byte[] wire = await far.ReceiveExactlyAsync(all.Length);
        await far.WriteAsync(wire);

        foreach (byte value in all)
        {
            bool hasRightParity = BitOperations.PopCount(wire[value]) % 2 == ones;
            Assert.Equal(value & 0x7F, wire[value] & 0x7F);
            Assert.Equal(value <= 0x7F, hasRightParity);
        }

        Assert.Equal(all, await link.ReceiveExactlyAsync(all.Length));
    }

    [Fact]
    public async Task A_7E1_device_behind_a_gateway_that_echoes_is_read()
    {
        await using ILinkListener gateway = Link.Listen("tcp://127.0.0.1:0");
        await using ILink host = await Link.ConnectAsync($"{gateway.Address}?parity=even&echo=on");
        await using ILink line = await gateway.AcceptAsync();

        await host.SendAsync("AC");
        await line.ExpectAsync("A<0xC3>");
        await line.SendAsync("A<0xC3><0xCF>K");

        await host.ExpectAsync("OK");
    }

    [Fact]
    public async Task A_damaged_character_keeps_its_place_behind_bytes_that_the_echo_filter_held()
    {
        ILink link = new ScriptedLink("AB", ScriptedLink.WrongParity, "D").WithoutEcho();
        await link.SendAsync("ABCD");

        await link.ExpectAsync("AB");
        await Assert.ThrowsAsync<ParityException>(() => link.ReceiveAsync());
        await link.ExpectAsync("D");
    }

    [Fact]
    public async Task An_echo_that_follows_a_glitch_is_still_removed()
    {
        ILink link = new ScriptedLink(ScriptedLink.WrongParity, "ASK", "OK").WithoutEcho();
        await link.SendAsync("ASK");

        await Assert.ThrowsAsync<ParityException>(() => link.ReceiveAsync());
        await link.ExpectAsync("OK");
    }
}
