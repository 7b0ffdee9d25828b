using System.Net;
using System.Net.Sockets;
using Trame.Links;

namespace Trame.Runtime.Tests.Links;

public class UdpLinkTests
{
    [Fact]
    public async Task Each_sender_has_its_own_link_and_datagrams_stay_apart()
    {
        await using ILinkListener listener = Link.Listen("udp://127.0.0.1:0");
        await using ILink first = await Link.ConnectAsync(listener.Address), second = await Link.ConnectAsync(listener.Address);
        await first.SendAsync("a");
        await using ILink fromFirst = await listener.AcceptAsync();
        await first.SendAsync("b");
        await second.SendAsync("c");
        await using ILink fromSecond = await listener.AcceptAsync();
        await fromSecond.SendAsync("answer");

        Assert.True(first.IsDatagram && fromFirst.IsDatagram);
        Assert.Equal(["a", "b", "c", "answer"], [await fromFirst.ReceiveAsync(), await fromFirst.ReceiveAsync(), await fromSecond.ReceiveAsync(), await second.ReceiveAsync()]);
    }

    [Fact]
    public async Task A_sender_whose_link_was_disposed_gets_a_new_one()
    {
        await using ILinkListener listener = Link.Listen("udp://127.0.0.1:0");
        await using ILink sender = await Link.ConnectAsync(listener.Address);
        await sender.SendAsync("a");
        await (await listener.AcceptAsync()).DisposeAsync();

        await sender.SendAsync("b");

        await (await listener.AcceptAsync()).ExpectAsync("b");
    }

    [Fact]
    public async Task Old_senders_make_room_for_new_ones_and_lose_no_datagram()
    {
        await using ILinkListener listener = Link.Listen("udp://127.0.0.1:0");
        var links = new List<ILink>();
        var usedPorts = new HashSet<int>();
        while (links.Count < 1100)
        {
            using var sender = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
            if (usedPorts.Add(((IPEndPoint)sender.Client.LocalEndPoint).Port))
            {
                await sender.SendAsync("x"u8.ToArray(), new IPEndPoint(IPAddress.Loopback, Endpoint.Parse(listener.Address).Port));
                links.Add(await listener.AcceptAsync());
            }
        }

        await Assert.AllAsync(links, link => link.ExpectAsync("x"));
        await Assert.ThrowsAsync<LinkException>(() => links[0].ReceiveAsync());
        Assert.Equal("", await links[^1].ReceiveAsync(TimeSpan.Zero));
    }

    [Fact]
    public async Task A_refusal_by_the_host_ends_the_link()
    {
        // Connected to itself, the socket keeps the port ours and refuses every other sender.
        using var held = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
        held.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        await held.ConnectAsync(held.LocalEndPoint);
        await using ILink link = await Link.ConnectAsync($"udp://{held.LocalEndPoint}");

        await link.SendAsync("x");

        Assert.EndsWith("nothing listens on that port.", (await Assert.ThrowsAsync<LinkException>(() => link.ReceiveAsync())).Message);
    }
}
