using System.Net.Sockets;
using Trame.Links.Rfc2217;

namespace Trame.Links;

/// <summary>
/// Opens links over TCP, UDP, a stream or memory, and adapts any link to its line. Serial ports are in <c>Trame.Serial</c>.
/// </summary>
public static class Link
{
    /// <inheritdoc cref="ConnectAsync(Endpoint, CancellationToken)"/>
    /// <exception cref="FormatException">The text is not an endpoint.</exception>
    public static Task<ILink> ConnectAsync(string endpoint, CancellationToken cancellationToken = default) =>
        ConnectAsync(Endpoint.Parse(endpoint), cancellationToken);

    /// <summary>Connects to a TCP, UDP or RFC 2217 endpoint, within ten seconds, and applies its options.</summary>
    /// <remarks>It returns once the time that the option <c>settle</c> gives has passed.</remarks>
    /// <exception cref="LinkException">The endpoint cannot be reached.</exception>
    public static async Task<ILink> ConnectAsync(Endpoint endpoint, CancellationToken cancellationToken = default)
    {
        RequireNetwork(endpoint, "connect to");
        if (endpoint.Port == 0)
        {
            throw new LinkException($"Cannot connect to {endpoint}: port 0 is only for listening.");
        }

        var opener = new LinkOpener(endpoint, token => ConnectTransportAsync(endpoint, token));
        return await opener.OpenAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <inheritdoc cref="Listen(Endpoint)"/>
    /// <exception cref="FormatException">The text is not an endpoint.</exception>
    public static ILinkListener Listen(string endpoint) => Listen(Endpoint.Parse(endpoint));

    /// <summary>Listens on one TCP or UDP address, and applies the endpoint's options to each link. Port 0 takes a free port.</summary>
    /// <exception cref="LinkException">The address cannot be had.</exception>
    public static ILinkListener Listen(Endpoint endpoint)
    {
        RequireNetwork(endpoint, "listen on");
        if (endpoint.Kind == EndpointKind.Rfc2217)
        {
            throw new LinkException($"Cannot listen on {endpoint}: rfc2217:// only connects to a port server; listen on tcp:// instead.");
        }

        if (endpoint.Duration("settle") > TimeSpan.Zero)
        {
            throw new LinkException($"Cannot listen on {endpoint}: option 'settle' is for the end that connects.");
        }

        Socket socket = Sockets.Bind(endpoint);
        return endpoint.Kind == EndpointKind.Tcp ? new TcpLinkListener(socket, endpoint) : new UdpLinkListener(socket, endpoint);
    }

    /// <summary>Makes two links in memory. Each reads what the other writes, and disposing either closes both.</summary>
    /// <param name="time">The clock of their time-outs; by default the system's.</param>
    public static (ILink First, ILink Second) CreatePair(TimeProvider? time = null)
    {
        time ??= TimeProvider.System;
        var first = new Inbox(time);
        var second = new Inbox(time);
        return (new MemoryLink(first, second, time), new MemoryLink(second, first, time));
    }

    /// <summary>
    /// Makes a link of a two-way stream that needs no flushing. The link owns the stream, and never cancels a call on it.
    /// </summary>
    /// <param name="stream">The stream.</param>
    /// <param name="name">What error messages start with, such as "The modem".</param>
    /// <param name="writeTimeout">
    /// How long the stream may take over 4,096 bytes before the link counts as lost; by default ten seconds.
    /// </param>
    public static ILink FromStream(Stream stream, string name, TimeSpan? writeTimeout = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return new StreamLink(stream, name, writeTimeout ?? Waiting.WriteLimit);
    }

    /// <summary>Carries 7-bit characters with parity over an 8-bit link, which the result owns.</summary>
    /// <remarks>
    /// Above the link, bit 7 means wrong parity: such a byte is read with it set, and a byte written with it set is sent wrong.
    /// </remarks>
    public static ILink WithParity(this ILink link, SoftwareParity parity)
    {
        ArgumentNullException.ThrowIfNull(link);
        return new ParityLink(link, Parity.KindOf(parity));
    }

    /// <summary>Removes the copy of each write that a two-wire line sends back. The result owns the link.</summary>
    /// <remarks>
    /// Only an exact copy is removed.
    /// A damaged echo is read as the noise that it is, and a missing one is forgotten after two seconds of silence.
    /// </remarks>
    public static ILink WithoutEcho(this ILink link)
    {
        ArgumentNullException.ThrowIfNull(link);
        return new EchoLink(link);
    }

    /// <summary>
    /// Applies an endpoint's <c>baud</c>, <c>echo</c>, <c>parity</c> and <c>turnaround</c> to any link, which the result owns.
    /// Links opened from an endpoint already have them.
    /// </summary>
    /// <remarks><c>settle</c> and <c>reconnect</c> belong to the opening of a link, and are not applied here.</remarks>
    public static ILink WithOptions(this ILink link, Endpoint endpoint)
    {
        ArgumentNullException.ThrowIfNull(endpoint);
        if (endpoint.Baud() is { } baud)
        {
            link = new KnownSpeedLink(link, endpoint.Format().TimeAt(baud));
        }

        if (endpoint.Switch("echo") == true)
        {
            link = link.WithoutEcho();
        }

        if (endpoint.Options.TryGetValue("parity", out string? parity))
        {
            link = link.WithParity(parity == "even" ? SoftwareParity.Even : SoftwareParity.Odd);
        }

        // Above the echo filter, since our own echo is not the peer speaking.
        TimeSpan turnaround = endpoint.Duration("turnaround");
        return turnaround > TimeSpan.Zero ? new TurnaroundLink(link, turnaround) : link;
    }

    internal static byte[] NewReadBuffer(this ILink link) => new byte[link.IsDatagram ? Sockets.DatagramSize : StreamLink.ChunkSize];

    private static async Task<ILink> ConnectTransportAsync(Endpoint endpoint, CancellationToken cancellationToken)
    {
        Socket socket = await Sockets.ConnectAsync(endpoint, cancellationToken).ConfigureAwait(false);
        string name = $"The link to {endpoint}";
        if (endpoint.Kind == EndpointKind.Udp)
        {
            return UdpLink.ForClient(socket, name);
        }

        ILink connection;
        try
        {
            // Where the link can be opened again, a write to a peer that has hung up fails, rather than vanish.
            connection = Sockets.ToTcpLink(socket, name, allowsHalfClose: !endpoint.Reconnects());
        }
        catch (SocketException cause)
        {
            socket.Dispose();
            throw new LinkException($"Cannot connect to {endpoint}: {Sockets.Explain(cause)}.", cause);
        }

        return endpoint.Kind == EndpointKind.Rfc2217
            ? await Rfc2217Link.OpenAsync(connection, endpoint, name, cancellationToken).ConfigureAwait(false)
            : connection;
    }

    private static void RequireNetwork(Endpoint endpoint, string action)
    {
        ArgumentNullException.ThrowIfNull(endpoint);
        if (endpoint.IsOnNetwork)
        {
            return;
        }

        string hint =
            endpoint.Kind == EndpointKind.Serial ? " Serial ports are opened by SerialLink or AnyLink, in the package Trame.Serial." : "";
        throw new LinkException($"Cannot {action} {endpoint}: it is neither tcp:// nor udp://.{hint}");
    }
}
