using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Trame.Links;
using Trame.Runtime.Tests.Links;
using Trame.Serial;
using Trame.Testing;

namespace Trame.Runtime.Tests.Serial;

[SupportedOSPlatform("linux")]
public sealed class SerialLinkTests : IAsyncLifetime
{
    private PseudoTerminal Terminal { get; } = new();

    private string Port => $"serial:{Terminal.Path}";

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => Terminal.DisposeAsync().AsTask();

    [OnLinux]
    public async Task Every_byte_value_passes_both_ways()
    {
        await using ILink port = SerialLink.Open(Terminal.Path, new SerialSettings { BaudRate = 115200 });
        byte[] bytes = LinkTesting.RandomBytes(100_000);

        Task<byte[]> atMaster = Terminal.Master.ReceiveExactlyAsync(bytes.Length);
        Task<byte[]> atPort = port.ReceiveExactlyAsync(bytes.Length);
        await Task.WhenAll(port.WriteAsync(bytes).AsTask(), Terminal.Master.WriteAsync(bytes).AsTask());

        Assert.Equal(bytes, await atMaster);
        Assert.Equal(bytes, await atPort);
    }

    [OnLinux]
    public async Task Interrupted_reads_lose_nothing()
    {
        await using ILink port = SerialLink.Open(Port);
        await LinkTesting.AssertInterruptedReadsLoseNothingAsync(Terminal.Master, port);
    }

    [OnLinux]
    public async Task The_options_of_the_endpoint_apply_and_the_last_write_survives_closing()
    {
        await using (ILink port = SerialLink.Open($"{Port}?baud=1200&format=8N2&parity=even"))
        {
            await port.SendAsync("AC");
        }

        await Terminal.Master.ExpectAsync("A<0xC3>");
    }

    [OnLinux]
    public async Task A_vanished_port_ends_reading_writing_and_closing()
    {
        ILink port = SerialLink.Open(Port);
        Task read = port.ReceiveAsync();

        await Terminal.Master.DisposeAsync();

        Assert.StartsWith($"Serial port {Terminal.Path} is lost", await read.FailureAsync());
        await Assert.ThrowsAsync<LinkException>(() => port.SendAsync("x"));
        await port.DisposeAsync().AsTask().WaitAsync(LinkTesting.Patience);
    }

    [OnLinux]
    public async Task A_vanished_port_ends_a_write_that_is_held_up()
    {
        // At this speed the time limit of the write is far beyond the test's.
        await using ILink port = SerialLink.Open($"{Port}?baud=50");
        Task write = port.WriteAsync(new byte[2_000_000]).AsTask();
        await Terminal.Master.ReceiveExactlyAsync(1);

        await Terminal.Master.DisposeAsync();

        await Assert.ThrowsAsync<LinkException>(() => write.WaitAsync(LinkTesting.Patience));
    }

    [OnLinux]
    public async Task A_listener_gives_the_port_once_and_then_tells_of_its_loss()
    {
        await using ILinkListener listener = SerialLink.Listen(Endpoint.Parse(Port));
        await using ILink port = await listener.AcceptAsync();
        Task next = listener.AcceptAsync().AsTask();
        await Terminal.Master.SendAsync("a");
        await port.ExpectAsync("a");
        Assert.False(next.IsCompleted);

        await Terminal.Master.DisposeAsync();

        await Assert.ThrowsAsync<LinkException>(() => port.ReceiveAsync());
        Assert.Contains("is lost", await next.FailureAsync());
    }

    [OnLinux]
    public void A_missing_port_and_a_plain_file_are_told_apart()
    {
        string file = Path.GetTempFileName();
        Assert.EndsWith("it is not a serial port.", Refusal($"serial:{file}"));
        Assert.EndsWith("it is not a serial port.", Refusal($"serial:{file}?dtr=on&format=8E1"));

        File.Delete(file);

        Assert.Contains("there is no such port", Refusal($"serial:{file}"));
    }

    [OnLinux]
    public async Task A_port_is_busy_until_it_is_closed()
    {
        await using (SerialLink.Open(Port))
        {
            Assert.Contains("it is busy", Refusal(Port));
        }

        await SerialLink.Open(Port).DisposeAsync();
    }

    [OnLinux]
    public async Task A_forbidden_port_says_so()
    {
        // Loads the libraries while this thread can still read them.
        await SerialLink.Open(Port).DisposeAsync();
        Refusal($"{Port}-missing");
        File.SetUnixFileMode(Terminal.Path, UnixFileMode.None);

        // Nothing is forbidden to root, so this thread gives up its rights on files. For other users the call does nothing.
        int user = setfsuid(65534);
        Exception error = Record.Exception(() => SerialLink.Open(Port));
        _ = setfsuid(user);

        Assert.Contains("permission denied", Assert.IsType<LinkException>(error).Message);
    }

    [OnLinux]
    public async Task A_pseudo_terminal_that_refuses_7N1_gets_a_way_out()
    {
        // Some systems let it pass once.
        Exception error = await Record.ExceptionAsync(async () =>
        {
            await SerialLink.Open($"{Port}?format=7N1").DisposeAsync();
            await SerialLink.Open($"{Port}?format=7N1").DisposeAsync();
        });

        Assert.Contains("it refuses 9600 baud, 7N1; a pseudo-terminal takes only 8N1", Assert.IsType<LinkException>(error).Message);
    }

    [OnLinux]
    public async Task A_port_tells_its_line_through_every_wrapper()
    {
        await using ILinkListener listener = SerialLink.Listen(Endpoint.Parse($"{Port}?baud=1000000&format=7E2&echo=on&turnaround=5ms"));
        await using ILink port = await listener.AcceptAsync();

        var expected = new LineProperties
        {
            CharacterTime = TimeSpan.FromMicroseconds(11),
            Turnaround = TimeSpan.FromMilliseconds(5),
            IsSevenBit = true,
            HasSoftwareParity = true,
            HasLowModemLines = true,
        };
        Assert.Equal(expected, port.Line);
    }

    [OnLinux]
    public async Task A_port_opened_from_settings_tells_its_line()
    {
        await using ILink port = SerialLink.Open(Terminal.Path, new SerialSettings { BaudRate = 300, DataBits = 7 });

        var expected = new LineProperties
        {
            CharacterTime = TimeSpan.FromMilliseconds(30),
            IsSevenBit = true,
            HasLowModemLines = true,
        };
        Assert.Equal(expected, port.Line);
    }

    [OnLinux]
    public async Task A_cancelled_settling_releases_the_port()
    {
        using var stop = new CancellationTokenSource();
        Task opening = SerialLink.OpenAsync(Endpoint.Parse($"{Port}?settle=1h"), stop.Token);
        Assert.Contains("it is busy", Refusal(Port));

        await stop.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => opening);
        await SerialLink.Open(Port).DisposeAsync();
    }

    [OnLinux]
    public async Task A_control_line_that_the_port_lacks_is_named_and_the_port_is_released()
    {
        Assert.StartsWith("Cannot set DTR", Refusal($"{Port}?dtr=on"));
        Assert.StartsWith("Cannot set DTR", Refusal($"{Port}?dtr=off"));
        Assert.StartsWith("Cannot set RTS", Refusal($"{Port}?rts=on"));
        await SerialLink.Open(Port).DisposeAsync();
    }

    private static string Refusal(string endpoint) => Assert.Throws<LinkException>(() => SerialLink.Open(endpoint)).Message;

    [DllImport("libc")]
    private static extern int setfsuid(int user);
}
