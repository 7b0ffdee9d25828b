using Trame.Links;
using Trame.Runtime.Tests.Links;
using Trame.Testing;

namespace Trame.Runtime.Tests.Serial;

public sealed class Ser2netTests : IAsyncLifetime
{
    private PseudoTerminal Terminal { get; } = new();

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => Terminal.DisposeAsync().AsTask();

    [WithSer2net]
    public async Task The_speed_reaches_the_port_and_every_byte_value_passes_both_ways()
    {
        using var settings = new TerminalSettings(Terminal.Path);
        using var server = new Ser2net(Terminal.Path);
        await using ILink link = await Link.ConnectAsync($"{await server.AddressAsync()}?baud=1200");
        byte[] bytes = [0xFF, 0xFF, 0xF0, 0x0D, 0x00, 0x0D, 0x0A, .. Enumerable.Range(0, 256).Select(value => (byte)value)];

        await link.WriteAsync(bytes);
        await Terminal.Master.WriteAsync(bytes);

        Assert.Equal(bytes, await Terminal.Master.ReceiveExactlyAsync(bytes.Length));
        Assert.Equal(bytes, await link.ReceiveExactlyAsync(bytes.Length));
        Assert.Equal(TerminalSettings.Speed1200, settings.Speed);
    }

    [WithSer2net]
    public async Task Seven_bits_travel_with_their_parity()
    {
        using var server = new Ser2net(Terminal.Path);
        await using ILink link = await Link.ConnectAsync($"{await server.AddressAsync()}?format=7E1");

        await link.SendAsync("AC<DEL>");
        await Terminal.Master.SendHexAsync("CF 4B 4F");

        await Terminal.Master.ExpectHexAsync("41 C3 FF");
        await link.ExpectAsync("OK<0xCF>");
    }

    [WithSer2net]
    public async Task A_line_that_the_port_lacks_is_named()
    {
        using var server = new Ser2net(Terminal.Path);
        string address = await server.AddressAsync();

        LinkException error = await Assert.ThrowsAsync<LinkException>(() => Link.ConnectAsync($"{address}?dtr=on"));

        Assert.EndsWith("the port server does not confirm dtr=on.", error.Message);
    }

    [WithSer2net]
    public async Task A_server_with_plain_telnet_is_told_apart()
    {
        using var server = new Ser2net(Terminal.Path, "telnet,tcp");
        string address = await server.AddressAsync();

        LinkException error = await Assert.ThrowsAsync<LinkException>(() => Link.ConnectAsync(address));

        Assert.Contains("speaks Telnet but refuses RFC 2217", error.Message);
    }

    private sealed class WithSer2netAttribute : FactAttribute
    {
        public WithSer2netAttribute()
        {
            bool isRequired = Environment.GetEnvironmentVariable("CI") == "true";
            Skip = PseudoTerminal.IsSupported && (isRequired || Ser2net.Program is not null) ? null : "Needs ser2net, on Linux.";
        }
    }
}
