using System.Net;
using System.Net.Sockets;
using Trame.Links;

namespace Trame.Runtime.Tests.Links;

public sealed class ReconnectTests : IAsyncLifetime
{
    private ILinkListener Gateway { get; } = Link.Listen("tcp://127.0.0.1:0");

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => Gateway.DisposeAsync().AsTask();

    [Fact]
    public async Task A_loss_is_thrown_once_after_the_last_bytes_and_no_write_is_repeated()
    {
        await using ILink link = await ConnectAsync();
        await using (ILink first = await Gateway.AcceptAsync())
        {
            await link.SendAsync("ZERO");
            await first.ExpectAsync("ZERO");
            await first.SendAsync("bye");
        }

        await link.ExpectAsync("bye");
        await Assert.ThrowsAsync<LinkException>(() => link.ReceiveAsync());
        await link.SendAsync("READ");

        await using ILink second = await Gateway.AcceptAsync();
        await second.ExpectAsync("READ");
        await second.SendAsync("42");
        await link.ExpectAsync("42");
    }

    [Fact]
    public async Task A_read_that_does_not_wait_meets_a_close_and_the_next_one_reconnects()
    {
        await using ILink link = await ConnectAsync();
        await Gateway.HangUpOnNextAsync();

        await RepeatUntilLostAsync(() => link.ReceiveAsync(TimeSpan.Zero));

        Assert.Equal("", await link.ReceiveAsync(TimeSpan.Zero));
        await using ILink second = await Gateway.AcceptAsync();
        await second.SendAsync("back");
        await link.ExpectAsync("back");
    }

    [Fact]
    public async Task A_sender_that_never_reads_hears_of_the_loss_and_goes_on()
    {
        await using ILink link = await ConnectAsync();
        await Gateway.HangUpOnNextAsync();

        await WriteUntilLostAsync(link);
        await link.SendAsync("next");

        await using ILink second = await Gateway.AcceptAsync();
        await second.ExpectAsync("next");
    }

    [Fact]
    public async Task A_read_and_a_write_share_one_new_connection()
    {
        await using ILink link = await ConnectAndLoseAsync();

        Task<string> read = link.ReceiveAsync();
        await link.SendAsync("?");

        await using ILink second = await Gateway.AcceptAsync();
        await second.ExpectAsync("?");
        await second.SendAsync("!");
        Assert.Equal("!", await read);
    }

    [Fact]
    public async Task A_disposed_link_is_never_opened_again()
    {
        ILink link = await ConnectAndLoseAsync();

        await link.DisposeAsync();

        Assert.EndsWith("is closed.", await link.SendAsync("x").FailureAsync());
        Assert.EndsWith("is closed.", await link.ReceiveAsync().FailureAsync());
    }

    [Fact]
    public async Task Disposing_ends_a_reconnection_that_is_under_way()
    {
        ILink link = await ConnectAndLoseAsync();
        using Socket held = await StopGatewayAsync();
        Task write = link.SendAsync("x");

        await link.DisposeAsync();

        Assert.EndsWith("is closed.", await write.FailureAsync());
    }

    [Fact]
    public async Task A_gateway_that_stays_away_fails_the_call_and_a_later_call_tries_again()
    {
        await using ILink link = await ConnectAndLoseAsync();
        using Socket held = await StopGatewayAsync();
        using var stop = new CancellationTokenSource();
        Task cancelled = link.WriteAsync("a"u8.ToArray(), stop.Token).AsTask();
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => cancelled);

        LinkException error = await Assert.ThrowsAsync<LinkException>(() => link.SendAsync("b"));
        Task write = link.SendAsync("c");
        held.Listen();
        await write;

        Assert.Matches("^The link did not come back in 10s.*nothing listens", error.Message);
        await using ILink second = Link.FromStream(new NetworkStream(await held.AcceptAsync(), ownsSocket: true), "The gateway");
        await second.ExpectAsync("c");
    }

    internal static Task WriteUntilLostAsync(ILink link) => RepeatUntilLostAsync(() => link.SendAsync("x"));

    /// <summary>The close of a peer takes a moment to arrive.</summary>
    private static async Task RepeatUntilLostAsync(Func<Task> call)
    {
        using var hung = new CancellationTokenSource(LinkTesting.Patience);
        await Assert.ThrowsAsync<LinkException>(async () =>
        {
            while (true)
            {
                await call();
                await Task.Delay(10, hung.Token);
            }
        });
    }

    private Task<ILink> ConnectAsync() => Link.ConnectAsync($"{Gateway.Address}?reconnect=on");

    private async Task<ILink> ConnectAndLoseAsync()
    {
        ILink link = await ConnectAsync();
        await Gateway.HangUpOnNextAsync();
        await Assert.ThrowsAsync<LinkException>(() => link.ReceiveAsync());
        return link;
    }

    /// <summary>Gives a socket that is bound and not listening: the port stays ours, and refuses.</summary>
    private async Task<Socket> StopGatewayAsync()
    {
        await Gateway.DisposeAsync();
        var held = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        held.Bind(new IPEndPoint(IPAddress.Loopback, Endpoint.Parse(Gateway.Address).Port));
        return held;
    }
}
