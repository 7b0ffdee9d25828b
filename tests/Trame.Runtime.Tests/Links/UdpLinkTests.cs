using System.Net;
using System.Net.Sockets;
using Trame.Links;
using Trame.Text;

namespace Trame.Runtime.Tests.Links;

public class UdpLinkTests
{
    [Fact]
    public async Task Each_sender_has_its_own_link_and_datagrams_stay_apart()
    {
        await using ILinkListener listener = Link.Listen("udp://127.0.0.1:0");
        await using ILink first = await Link.ConnectAsync(listener.Address);
        await using ILink second = await Link.ConnectAsync(listener.Address);
        await first.SendAsync("a");
        await using ILink fromFirst = await listener.AcceptAsync();
        await first.SendAsync("b");
        await second.SendAsync("c");
        await using ILink fromSecond = await listener.AcceptAsync();
        await fromSecond.SendAsync("answer");

        Assert.True(first.IsDatagram && fromFirst.IsDatagram);
        Assert.Equal("a", await fromFirst.ReceiveAsync());
        Assert.Equal("b", await fromFirst.ReceiveAsync());
        Assert.Equal("c", await fromSecond.ReceiveAsync());
        Assert.Equal("answer", await second.ReceiveAsync());
    }

    [Fact]
    public async Task A_sender_whose_link_was_disposed_gets_a_new_one()
    {
        await using ILinkListener listener = Link.Listen("udp://127.0.0.1:0");
        await using ILink sender = await Link.ConnectAsync(listener.Address);
        await sender.SendAsync("a");
        await listener.HangUpOnNextAsync();

        await sender.SendAsync("b");

        ILink second = await listener.AcceptAsync();
        await second.ExpectAsync("b");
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
            var address = (IPEndPoint)sender.Client.LocalEndPoint;

            // The system may give the same port twice, which is then the same sender.
            bool isNewSender = usedPorts.Add(address.Port);
            if (isNewSender)
            {
                await sender.SendAsync("x"u8.ToArray(), new IPEndPoint(IPAddress.Loopback, Endpoint.Parse(listener.Address).Port));
                links.Add(await listener.AcceptAsync());
            }
        }

        await Assert.AllAsync(links, link => link.ExpectAsync("x"));
        await Assert.ThrowsAsync<LinkException>(() => links[0].ReceiveAsync());
        Assert.Equal("", await links[^1].ReceiveAsync(TimeSpan.Zero));
    }

    [Theory]
    [InlineData("")]
    [InlineData("?reconnect=on&echo=on")]
    public async Task A_refusal_is_told_to_one_read_and_the_link_goes_on(string options)
    {
        using Socket sign = await RefusingSocketAsync();
        await using ILink link = await Link.ConnectAsync($"udp://{sign.LocalEndPoint}{options}");

        await link.SendAsync("x");

        Assert.EndsWith("nothing listens on that port.", await link.ReceiveAsync().FailureAsync());
        Assert.Equal("", await link.ReceiveAsync(TimeSpan.FromMilliseconds(1)));
        await AssertExchangeAsync(link, sign);
    }

    [Fact]
    public async Task No_write_fails_or_is_lost_because_an_earlier_one_was_refused()
    {
        using Socket sign = await RefusingSocketAsync();
        await using ILink link = await Link.ConnectAsync($"udp://{sign.LocalEndPoint}");

        for (int i = 0; i < 501; i++)
        {
            await link.SendAsync("x");
            Assert.Equal("", await link.ReceiveAsync(TimeSpan.Zero));
        }

        using Socket restarted = Restart(sign);
        await link.SendAsync("count");

        Assert.Equal("count", (await ReceiveAsync(restarted)).Text);
    }

    /// <summary>Connected to itself, the socket keeps the port ours and refuses every other sender.</summary>
    private static async Task<Socket> RefusingSocketAsync()
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.ReuseAddress, true);
        await socket.ConnectAsync(socket.LocalEndPoint);
        return socket;
    }

    private static Socket Restart(Socket refusing)
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Dgram, ProtocolType.Udp);
        socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.ReuseAddress, true);
        socket.Bind(refusing.LocalEndPoint);
        return socket;
    }

    private static async Task AssertExchangeAsync(ILink link, Socket refusing)
    {
        using Socket restarted = Restart(refusing);
        await link.SendAsync("question");
        (string text, EndPoint sender) = await ReceiveAsync(restarted);
        await restarted.SendToAsync("answer"u8.ToArray(), sender);

        Assert.Equal(("question", "answer"), (text, await link.ReceiveAsync()));
    }

    /// <summary>Passes over an "x" that a busy system delivers late.</summary>
    private static async Task<(string Text, EndPoint Sender)> ReceiveAsync(Socket socket)
    {
        byte[] buffer = new byte[64];
        SocketReceiveFromResult received;
        do
        {
            received = await socket.ReceiveFromAsync(buffer, socket.LocalEndPoint).WaitAsync(LinkTesting.Patience);
        } while (buffer[0] == 'x');

        return (Notation.Format(buffer.AsSpan(0, received.ReceivedBytes)), received.RemoteEndPoint);
    }
}
