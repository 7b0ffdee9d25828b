using Trame.Links;

namespace Trame.Runtime.Tests.Links;

public class EndpointTests
{
    [Theory]
    [InlineData("tcp://192.168.1.10:4001", EndpointKind.Tcp, "192.168.1.10", 4001, "")]
    [InlineData("TCP://gateway.example:12/?parity=even", EndpointKind.Tcp, "gateway.example", 12, "")]
    [InlineData("udp://[::1]:0", EndpointKind.Udp, "::1", 0, "")]
    [InlineData("rfc2217://server:2217?baud=1200&dtr=on", EndpointKind.Rfc2217, "server", 2217, "")]
    [InlineData("serial:COM3", EndpointKind.Serial, "", 0, "COM3")]
    [InlineData("serial:///dev/ttyUSB0?baud=1200", EndpointKind.Serial, "", 0, "/dev/ttyUSB0")]
    [InlineData(@"replay:C:\runs\a b.txt", EndpointKind.Replay, "", 0, @"C:\runs\a b.txt")]
    public void An_endpoint_gives_its_parts_and_its_text(string text, EndpointKind kind, string host, int port, string path)
    {
        var endpoint = Endpoint.Parse(text);

        Assert.Equal((kind, host, port, path, text), (endpoint.Kind, endpoint.Host, endpoint.Port, endpoint.Path, endpoint.ToString()));
        Assert.Equal(Endpoint.Parse(text), endpoint);
    }

    [Fact]
    public void Options_are_read_in_either_case() =>
        Assert.Equal(
            new Dictionary<string, string>
            {
                ["format"] = "7e1",
                ["handshake"] = "xonxoff",
                ["dtr"] = "on",
            },
            Endpoint.Parse("serial:COM3?format=7E1&HANDSHAKE=XonXoff&dtr=on").Options
        );

    [Theory]
    [InlineData("", "write tcp://HOST:PORT")]
    [InlineData("COM3", "serial:PORT")]
    [InlineData("tcp:", "//HOST:PORT")]
    [InlineData("tcp://host", "//HOST:PORT")]
    [InlineData("tcp://[::1]", "//HOST:PORT")]
    [InlineData("tcp://:12", "the host is missing")]
    [InlineData("tcp://host:65536", "not '65536'")]
    [InlineData("tcp://::1:12", "in brackets")]
    [InlineData("tcp://[x]:12", "not an IPv6 address")]
    [InlineData("tcp://192.168.1.010:12", "not an IPv4 address")]
    [InlineData("tcp://192.168.1.300:12", "not an IPv4 address")]
    [InlineData("tcp://a b:12", "not a host name")]
    [InlineData("serial:?baud=1", "name the port")]
    [InlineData("tcp://host:1?dtr=on", "'dtr' is for serial ports; the options here are baud, format, parity, echo, turnaround")]
    [InlineData("tcp://host:1?format=7E1", "needs 'baud'; for 7E1 through an 8-bit gateway, write parity=even")]
    [InlineData("udp://host:1?baud=fast", "'baud' takes a positive whole number")]
    [InlineData("tcp://host:1?turnaround=50", "'turnaround' takes a duration of at most 24h with its unit")]
    [InlineData("tcp://host:1?settle=-2s", "'settle' takes a duration")]
    [InlineData("tcp://host:1?settle=25h", "not '25h'")]
    [InlineData("tcp://host:1?reconnect=yes", "'reconnect' takes on or off")]
    [InlineData("replay:run.txt?reconnect=on", "'reconnect' is for live links")]
    [InlineData("rfc2217://host", "//HOST:PORT")]
    [InlineData("rfc2217://host:1?handshake=both", "one handshake at a time")]
    [InlineData("serial:COM3?speed=9600", "'speed' is unknown; the options here are baud, format")]
    [InlineData("serial:COM3?baud=0", "'baud' takes a positive whole number")]
    [InlineData("serial:COM3?format=9N1", "not '9N1'")]
    [InlineData("serial:COM3?echo", "'echo' takes on or off")]
    [InlineData("serial:COM3?dtr=on&dtr=off", "'dtr' is given twice")]
    [InlineData("serial:COM3?format=7E1&parity=even", "keep either 'parity' or 'format'")]
    [InlineData("serial:COM3?handshake=rtscts&rts=on", "'rts' cannot be set")]
    public void A_mistake_is_named(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<FormatException>(() => Endpoint.Parse(text)).Message, StringComparison.Ordinal);
}
