using Microsoft.Extensions.Time.Testing;
using Trame.Links;

namespace Trame.Runtime.Tests.Links;

public class EchoTests
{
    private readonly FakeTimeProvider _time = new();
    private readonly ILink _host;
    private readonly ILink _line;

    public EchoTests()
    {
        (ILink near, _line) = Link.CreatePair(_time);
        _host = near.WithoutEcho();
    }

    [Theory]
    [InlineData("ask", "askanswer", "answer")]
    [InlineData("ask", "askask", "ask")]
    [InlineData("ask", "answer", "answer")]
    [InlineData("ask", "a#kanswer", "a#kanswer")]
    [InlineData("ask", "<NUL>aask!", "<NUL>a!")]
    [InlineData("one two", "one+two!", "+!")]
    [InlineData("one two", "o#etwoone", "o#eone")]
    public async Task Only_exact_echoes_are_removed_however_they_are_split(string writes, string received, string expected)
    {
        foreach (string write in writes.Split(' '))
        {
            await _host.SendAsync(write);
        }

        string read = "";
        foreach (byte value in Trame.Text.Notation.Parse(received))
        {
            await _line.WriteAsync(new[] { value });
            read += await _host.ReceiveAsync(TimeSpan.Zero);
        }

        Assert.Equal(expected, read);
    }

    [Fact]
    public async Task An_echo_that_comes_after_a_time_out_is_removed()
    {
        await _host.SendAsync("ask");
        Task<string> first = _host.ReceiveAsync(TimeSpan.FromSeconds(1));
        _time.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal("", await first);

        await _line.SendAsync("ask!");

        await _host.ExpectAsync("!");
    }

    [Fact]
    public async Task An_echo_that_is_read_much_later_is_removed()
    {
        await _host.SendAsync("ask");
        await _line.SendAsync("ask!");
        _time.Advance(TimeSpan.FromHours(1));

        await _host.ExpectAsync("!");
    }

    [Fact]
    public async Task An_answer_that_starts_like_a_missing_echo_comes_after_a_silence()
    {
        await _host.SendAsync("ask");
        await _line.SendAsync("as");
        Task<string> read = _host.ReceiveAsync(Timeout.InfiniteTimeSpan);
        Assert.False(read.IsCompleted);

        _time.Advance(TimeSpan.FromSeconds(2));

        Assert.Equal("as", await read);
    }

    [Fact]
    public async Task Held_bytes_are_read_before_the_link_ends()
    {
        await _host.SendAsync("ask");
        await _line.SendAsync("as");
        await _line.DisposeAsync();

        await _host.ExpectAsync("as");
        await Assert.ThrowsAsync<LinkException>(() => _host.ReceiveAsync());
    }

    [Fact]
    public async Task A_missing_echo_is_forgotten_on_a_line_that_is_never_silent()
    {
        string talk = new string('.', 600) + "ask";
        await _host.SendAsync("ask");
        await _line.SendAsync(talk);

        Assert.Equal(talk, await _host.ReceiveAsync(TimeSpan.Zero));
    }
}
