using Microsoft.Extensions.Time.Testing;
using Trame.Links;

namespace Trame.Runtime.Tests.Links;

public class MemoryLinkTests
{
    private readonly FakeTimeProvider _time = new();

    [Fact]
    public async Task A_read_times_out_on_the_clock_of_the_link()
    {
        (ILink near, ILink far) = Link.CreatePair(_time);
        Task<string> read = near.ReceiveAsync(TimeSpan.FromHours(1));
        _time.Advance(TimeSpan.FromMinutes(59));
        Assert.False(read.IsCompleted);

        _time.Advance(TimeSpan.FromMinutes(1));

        Assert.Equal("", await read);
        await far.SendAsync("late");
        Assert.Equal("late", await near.ReceiveAsync(TimeSpan.Zero));
    }

    [Fact]
    public async Task Interrupted_reads_lose_nothing()
    {
        (ILink near, ILink far) = Link.CreatePair();
        await LinkTesting.AssertInterruptedReadsLoseNothingAsync(far, near);
    }

    [Fact]
    public async Task What_was_sent_before_closing_is_still_read()
    {
        (ILink near, ILink far) = Link.CreatePair();
        await far.SendAsync("bye");
        await far.DisposeAsync();

        await near.ExpectAsync("bye");
        await Assert.ThrowsAsync<LinkException>(() => near.ReceiveAsync());
        await Assert.ThrowsAsync<LinkException>(() => near.SendAsync("x"));
    }

    [Fact]
    public async Task A_writer_waits_for_its_reader()
    {
        (ILink near, ILink far) = Link.CreatePair(_time);
        byte[] bytes = LinkTesting.RandomBytes(500_000);
        Task write = far.WriteAsync(bytes).AsTask();
        Assert.False(write.IsCompleted);

        Assert.Equal(bytes, await near.ReceiveExactlyAsync(bytes.Length));
        await write;
    }

    [Fact]
    public async Task A_writer_does_not_wait_for_ever()
    {
        Task write = Link.CreatePair(_time).First.WriteAsync(new byte[500_000]).AsTask();
        _time.Advance(TimeSpan.FromSeconds(10));

        await Assert.ThrowsAsync<LinkException>(() => write);
    }

    [Fact]
    public async Task A_stream_that_hangs_fails_the_write_and_then_the_read()
    {
        await using ILink link = Link.FromStream(new HungStream(), "The modem", TimeSpan.FromMilliseconds(1));

        Assert.StartsWith("The modem is lost: it has taken no bytes", await link.SendAsync("x").FailureAsync());
        await Assert.ThrowsAsync<LinkException>(() => link.ReceiveAsync());
    }

    private sealed class HungStream : MemoryStream
    {
        private readonly TaskCompletionSource<int> _never = new();

        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) => new(_never.Task);

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
            new(_never.Task);
    }
}
