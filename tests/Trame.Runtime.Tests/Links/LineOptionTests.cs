using Microsoft.Extensions.Time.Testing;
using Trame.Links;

namespace Trame.Runtime.Tests.Links;

public class LineOptionTests
{
    private static readonly Endpoint Turnaround = Endpoint.Parse("tcp://gateway:1?turnaround=50ms");

    [Theory]
    [InlineData("tcp", "", 0)]
    [InlineData("tcp", "baud=1000", 10)]
    [InlineData("udp", "baud=500&echo=on", 20)]
    [InlineData("tcp", "baud=1000&format=8E2&reconnect=on", 12)]
    public async Task The_speed_behind_a_gateway_gives_the_time_of_a_character(string scheme, string options, int milliseconds)
    {
        await using ILinkListener listener = Link.Listen($"{scheme}://127.0.0.1:0?{options}");
        await using ILink client = await Link.ConnectAsync($"{listener.Address}?{options}");
        await client.SendAsync("x");
        await using ILink accepted = await listener.AcceptAsync();

        var expected = new LineProperties { CharacterTime = TimeSpan.FromMilliseconds(milliseconds) };
        Assert.Equal((expected, expected), (client.Line with { Reconnects = false }, accepted.Line));
        Assert.Equal(options.Contains("reconnect", StringComparison.Ordinal), client.Line.Reconnects);
    }

    [Fact]
    public async Task Options_apply_to_any_link_and_a_write_does_not_wait_for_the_line()
    {
        var line = new ScriptedLink();
        ILink link = line.WithOptions(Endpoint.Parse("tcp://gateway:1?baud=100&turnaround=1.5s&parity=odd&echo=on"));

        await link.SendAsync("AC");

        var expected = new LineProperties
        {
            CharacterTime = TimeSpan.FromMilliseconds(100),
            Turnaround = TimeSpan.FromMilliseconds(1500),
            IsSevenBit = true,
            HasSoftwareParity = true,
        };
        Assert.Equal((expected, TimeSpan.Zero, "<0xC1>C"), (link.Line, line.Clock.Elapsed, line.Written.Single()));
    }

    [Fact]
    public async Task A_virtual_clock_is_moved_by_what_is_left_of_the_turnaround()
    {
        var line = new ScriptedLink("OK", ScriptedLink.WrongParity);
        ILink link = line.WithOptions(Turnaround);
        await link.ExpectAsync("OK");
        line.Clock.Advance(TimeSpan.FromMilliseconds(20));

        await link.SendAsync("a");
        await link.SendAsync("b");
        Assert.Equal(TimeSpan.FromMilliseconds(50), line.Clock.Elapsed);

        await Assert.ThrowsAsync<ParityException>(() => link.ReceiveAsync());
        await link.SendAsync("c");
        Assert.Equal(TimeSpan.FromMilliseconds(100), line.Clock.Elapsed);
    }

    [Fact]
    public async Task A_write_is_held_for_the_turnaround_and_sends_nothing_when_cancelled()
    {
        var time = new FakeTimeProvider();
        (ILink near, ILink far) = Link.CreatePair(time);
        ILink link = near.WithOptions(Turnaround);
        await far.SendAsync("OK");
        await link.ExpectAsync("OK");
        using var stop = new CancellationTokenSource();
        Task cancelled = link.WriteAsync("no"u8.ToArray(), stop.Token).AsTask();
        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => cancelled);

        Task write = link.SendAsync("next");
        time.Advance(TimeSpan.FromMilliseconds(49));
        Assert.Equal("", await far.ReceiveAsync(TimeSpan.Zero));
        time.Advance(TimeSpan.FromMilliseconds(1));
        await write;

        Assert.Equal("next", await far.ReceiveAsync(TimeSpan.Zero));
    }

    [Fact]
    public async Task A_banner_is_dropped_after_each_opening()
    {
        await using ILinkListener gateway = Link.Listen("tcp://127.0.0.1:0");
        Task<ILink> connecting = Link.ConnectAsync($"{gateway.Address}?settle=3s&reconnect=on");
        await using ILink first = await gateway.AcceptAsync();
        await first.SendAsync("BOOT 1.0<CR>");
        await using ILink link = await connecting;
        await first.SendAsync("OK");
        await first.DisposeAsync();
        await link.ExpectAsync("OK");
        await Assert.ThrowsAsync<LinkException>(() => link.ReceiveAsync());

        Task write = link.SendAsync("ASK");
        await using ILink second = await gateway.AcceptAsync();
        await second.SendAsync("BOOT 1.0<CR>");
        await write;
        await second.ExpectAsync("ASK");
        await second.SendAsync("OK");

        await link.ExpectAsync("OK");
    }

    [Fact]
    public async Task A_connection_that_is_cancelled_while_it_settles_is_closed()
    {
        await using ILinkListener gateway = Link.Listen("tcp://127.0.0.1:0");
        using var stop = new CancellationTokenSource();
        Task connecting = Link.ConnectAsync($"{gateway.Address}?settle=1h", stop.Token);
        await using ILink peer = await gateway.AcceptAsync();

        await stop.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => connecting);
        await Assert.ThrowsAsync<LinkException>(() => peer.ReceiveAsync());
    }

    [Theory]
    [InlineData("tcp://127.0.0.1:0?settle=2s", "option 'settle' is for the end that connects")]
    [InlineData("rfc2217://127.0.0.1:0", "rfc2217:// only connects to a port server")]
    public void A_listener_refuses_what_it_cannot_do(string endpoint, string expected) =>
        Assert.Contains(expected, Assert.Throws<LinkException>(() => Link.Listen(endpoint)).Message);
}
