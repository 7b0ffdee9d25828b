using Trame.Links;

namespace Trame.Runtime.Tests.Links;

public sealed class Rfc2217Tests : IAsyncLifetime
{
    private const string Offer = "FFFB00 FFFD00 FFFB03 FFFD03 FFFB2C";
    private const string Agreement = "FFFD00 FFFB00 FFFD03 FFFB03 FFFD2C";
    private const string Default = "0100002580 0208 0301 0401 0501";

    private readonly List<ILink> _links = [];

    private ILinkListener Listener { get; } = Link.Listen("tcp://127.0.0.1:0");

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await Task.WhenAll(_links.Select(link => link.DisposeAsync().AsTask()));
        await Listener.DisposeAsync();
    }

    [Theory]
    [InlineData("", Default, 10_417)]
    [InlineData("baud=1200&format=7E2&dtr=on&rts=off", "01000004B0 0208 0301 0402 0501 0508 050C", 91_667)]
    [InlineData("baud=255&format=5N1.5&handshake=rtscts&dtr=off", "01000000FFFF 0205 0301 0403 0503 0509", 294_118)]
    [InlineData("format=8M1&rts=on", "0A0C 0100002580 0208 0304 0401 0501 050B", 11_459)]
    [InlineData("format=7O1&handshake=xonxoff", "0A0C 0100002580 0207 0302 0401 0502", 10_417)]
    public async Task The_options_become_the_settings_of_the_port(string options, string settings, long ticksPerCharacter)
    {
        (ILink link, _) = await OpenAsync(options, settings);

        Assert.Equal(ticksPerCharacter, link.Line.CharacterTime.Ticks);
    }

    [Fact]
    public async Task The_escape_byte_is_doubled_both_ways()
    {
        (ILink link, ILink server) = await OpenAsync();

        await link.SendHexAsync("FF 0D 00 FF FF F0");
        await server.SendHexAsync("FFFF 0D 00 FFFF FFFF FA");

        await server.ExpectHexAsync("FFFF 0D 00 FFFF FFFF F0");
        await link.ExpectHexAsync("FF 0D 00 FF FF FA");
    }

    [Fact]
    public async Task Commands_are_taken_out_of_the_data_wherever_they_are_split()
    {
        (ILink link, ILink server) = await OpenAsync();
        byte[] stream = Convert.FromHexString("FFFA2C6BFFFFFFF0" + "FFF1" + "FFFD00" + "FFFF" + "FFFB01");
        for (int split = 0; split <= stream.Length; split++)
        {
            // Once the first byte is read, what was sent with it has been decoded.
            await server.WriteAsync((byte[])[0x41, .. stream[..split]]);
            await link.ExpectHexAsync("41");
            await server.WriteAsync((byte[])[.. stream[split..], 0x42]);

            await link.ExpectHexAsync("FF 42");
            await server.ExpectHexAsync("FFFE01");
        }
    }

    [Fact]
    public async Task A_long_subnegotiation_is_passed_over()
    {
        (ILink link, ILink server) = await OpenAsync();

        await server.WriteAsync((byte[])[0xFF, 0xFA, 0x2C, 0x64, .. new byte[1_000_000], 0xFF, 0xF0, 0x41]);

        await link.ExpectAsync("A");
    }

    [Fact]
    public async Task A_parity_error_that_the_server_tells_is_thrown_in_its_place()
    {
        (ILink link, ILink server) = await OpenAsync("format=8E1", "0A0C 0100002580 0208 0303 0401 0501");

        await server.SendHexAsync("41 FFFA2C6A60FFF0 42 FFFA2C6A04FFF0 43");

        await link.ExpectAsync("AB");
        await Assert.ThrowsAsync<ParityException>(() => link.ReceiveAsync());
        await link.ExpectAsync("C");
    }

    [Fact]
    public async Task A_write_waits_while_the_server_has_suspended_the_flow()
    {
        (ILink link, ILink server) = await OpenAsync();
        await server.SendHexAsync("FFFA2C6CFFF0 41");
        await link.ExpectAsync("A");

        Task write = link.SendAsync("x");
        await server.SendHexAsync("FFFD18");
        await server.ExpectHexAsync("FFFC18");
        await server.SendHexAsync("FFFA2C6DFFF0");

        await write;
        await server.ExpectAsync("x");
    }

    [Fact]
    public async Task The_port_is_set_again_after_a_reconnection()
    {
        (ILink link, ILink first) = await OpenAsync("reconnect=on");
        await first.DisposeAsync();
        await Assert.ThrowsAsync<LinkException>(() => link.ReceiveAsync());

        Task write = link.SendHexAsync("FF");
        ILink second = await ServeAsync(Default);

        await write;
        await second.ExpectHexAsync("FFFF");
    }

    [Theory]
    [InlineData("48 45 4C 4C 4F", "does not speak RFC 2217; for a gateway that passes plain bytes, write tcp://")]
    [InlineData("FFFE2C", "speaks Telnet but refuses RFC 2217")]
    [InlineData("FFFC00 FFFD2C", "refuses Telnet's binary mode")]
    [InlineData("FFFD2C FFFA2C65000004B0FFF0", "refuses baud=9600")]
    [InlineData("FFFD2C FFFA2C6607FFF0", "refuses format=8N1")]
    [InlineData("FFFD2C FFFA2C6909FFF0", "refuses dtr=on")]
    public async Task A_server_that_will_not_do_is_explained_and_left(string answer, string expected)
    {
        Task connecting = ConnectAsync("dtr=on");
        ILink server = await AcceptAsync();

        await server.SendHexAsync(answer);

        Assert.Contains(expected, await connecting.FailureAsync());
        await Assert.ThrowsAsync<LinkException>(() => server.ReceiveExactlyAsync(1000));
    }

    [Fact]
    public async Task A_server_that_hangs_up_is_explained()
    {
        Task connecting = ConnectAsync("");

        ILink server = await AcceptAsync();
        await server.DisposeAsync();

        Assert.Contains("hung up before the port was set", await connecting.FailureAsync());
    }

    private static string Subnegotiations(IEnumerable<string> contents) => string.Concat(contents.Select(text => $"FFFA2C{text}FFF0"));

    private static string AnswerTo(string request)
    {
        // A server answers with the command's number plus 100.
        int command = Convert.ToByte(request[..2], 16) + 100;
        return $"{command:X2}{request[2..]}";
    }

    private Task<ILink> ConnectAsync(string options) => Link.ConnectAsync($"{Listener.Address.Replace("tcp:", "rfc2217:")}?{options}");

    private async Task<(ILink Link, ILink Server)> OpenAsync(string options = "", string settings = Default)
    {
        Task<ILink> connecting = ConnectAsync(options);
        ILink server = await ServeAsync(settings);
        ILink link = await connecting;
        _links.Add(link);
        return (link, server);
    }

    private async Task<ILink> AcceptAsync()
    {
        ILink server = await Listener.AcceptAsync();
        _links.Add(server);
        await server.ExpectHexAsync(Offer);
        return server;
    }

    /// <summary>Expects settings and confirms them. The byte before that, from a port that is not yet set, must be dropped.</summary>
    private async Task<ILink> ServeAsync(string settings)
    {
        ILink server = await AcceptAsync();
        string[] requests = settings.Split(' ');
        await server.SendHexAsync($"{Agreement} 3F");
        await server.ExpectHexAsync(Subnegotiations(requests));
        await server.SendHexAsync(Subnegotiations(requests.Select(AnswerTo)));
        return server;
    }
}
