using System.Net;
using System.Net.Sockets;
using Trame.Links;

namespace Trame.Runtime.Tests.Links;

public class TcpLinkTests
{
    [Fact]
    public async Task Every_byte_arrives_before_the_close()
    {
        await using ILinkListener listener = Link.Listen("tcp://127.0.0.1:0");
        ILink client = await Link.ConnectAsync(listener.Address);
        await using ILink server = await listener.AcceptAsync();
        byte[] bytes = LinkTesting.RandomBytes(1_000_000);

        Task<byte[]> received = server.ReceiveExactlyAsync(bytes.Length);
        await client.WriteAsync(bytes);
        await client.DisposeAsync();

        Assert.Equal(bytes, await received);
        Assert.EndsWith("was closed by the other end.", await server.ReceiveAsync().FailureAsync());
        await Assert.ThrowsAsync<LinkException>(() => client.SendAsync("x"));
    }

    [Fact]
    public async Task Interrupted_reads_lose_nothing()
    {
        await using ILinkListener listener = Link.Listen("tcp://127.0.0.1:0");
        await using ILink client = await Link.ConnectAsync(listener.Address);
        await using ILink server = await listener.AcceptAsync();

        await LinkTesting.AssertInterruptedReadsLoseNothingAsync(client, server);
    }

    [Fact]
    public async Task A_peer_that_has_finished_sending_still_gets_its_answer()
    {
        await using ILinkListener listener = Link.Listen("tcp://127.0.0.1:0");
        using var client = new Socket(SocketType.Stream, ProtocolType.Tcp);
        await client.ConnectAsync(IPAddress.Loopback, Endpoint.Parse(listener.Address).Port);
        client.Shutdown(SocketShutdown.Send);
        await using ILink server = await listener.AcceptAsync();
        await Assert.ThrowsAsync<LinkException>(() => server.ReceiveAsync());

        await server.SendAsync("!");

        Assert.Equal(1, await client.ReceiveAsync(new byte[8]));
    }

    [Fact]
    public async Task A_refusal_is_put_in_words()
    {
        // Bound and not listening: the port is ours, and refuses.
        using var held = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        held.Bind(new IPEndPoint(IPAddress.Loopback, 0));

        LinkException error = await Assert.ThrowsAsync<LinkException>(() => Link.ConnectAsync($"tcp://{held.LocalEndPoint}"));

        Assert.Equal($"Cannot connect to tcp://{held.LocalEndPoint}: refused, nothing listens on that port.", error.Message);
    }

    [Theory]
    [InlineData("tcp")]
    [InlineData("udp")]
    public async Task A_listener_holds_its_address_until_it_is_closed(string scheme)
    {
        ILinkListener listener = Link.Listen($"{scheme}://localhost:0");
        Assert.StartsWith($"{scheme}://127.0.0.1:", listener.Address);
        Assert.EndsWith("the port is already in use.", Assert.Throws<LinkException>(() => Link.Listen(listener.Address)).Message);
        Task accept = listener.AcceptAsync().AsTask();

        await listener.DisposeAsync();

        Assert.EndsWith("is closed.", await accept.FailureAsync());
    }

    [Fact]
    public void A_serial_endpoint_is_sent_to_its_package() =>
        Assert.Contains("Trame.Serial", Assert.Throws<LinkException>(() => Link.Listen("serial:COM3")).Message);
}
