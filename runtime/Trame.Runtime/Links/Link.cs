using System.Net.Sockets;

namespace Trame.Links;

/// <summary>Opens links over TCP, UDP, a stream or memory, and adapts any link to its line. Serial ports are in <c>Trame.Serial</c>.</summary>
public static class Link
{
    /// <inheritdoc cref="ConnectAsync(Endpoint, CancellationToken)"/>
    /// <exception cref="FormatException">The text is not an endpoint.</exception>
    public static Task<ILink> ConnectAsync(string endpoint, CancellationToken cancellationToken = default) =>
        ConnectAsync(Endpoint.Parse(endpoint), cancellationToken);

    /// <summary>Connects to a TCP or UDP endpoint, within ten seconds, and applies its options.</summary>
    /// <exception cref="LinkException">The endpoint cannot be reached.</exception>
    public static async Task<ILink> ConnectAsync(Endpoint endpoint, CancellationToken cancellationToken = default)
    {
        RequireNetwork(endpoint, "connect to");
        if (endpoint.Port == 0)
        {
            throw new LinkException($"Cannot connect to {endpoint}: port 0 is only for listening.");
        }

        Socket socket = await Sockets.ConnectAsync(endpoint, cancellationToken).ConfigureAwait(false);
        string name = $"The link to {endpoint}";
        return (endpoint.Kind == EndpointKind.Tcp ? Sockets.ToTcpLink(socket, name) : UdpLink.ForClient(socket, name)).WithOptions(endpoint);
    }

    /// <inheritdoc cref="Listen(Endpoint)"/>
    /// <exception cref="FormatException">The text is not an endpoint.</exception>
    public static ILinkListener Listen(string endpoint) => Listen(Endpoint.Parse(endpoint));

    /// <summary>Listens on one TCP or UDP address, and applies the endpoint's options to each link. Port 0 takes a free port.</summary>
    /// <exception cref="LinkException">The address cannot be had.</exception>
    public static ILinkListener Listen(Endpoint endpoint)
    {
        RequireNetwork(endpoint, "listen on");
        Socket socket = Sockets.Bind(endpoint);
        return endpoint.Kind == EndpointKind.Tcp ? new TcpLinkListener(socket, endpoint) : new UdpLinkListener(socket, endpoint);
    }

    /// <summary>Makes two links in memory. Each reads what the other writes, and disposing either closes both.</summary>
    /// <param name="time">The clock of their time-outs; by default the system's.</param>
    public static (ILink First, ILink Second) CreatePair(TimeProvider? time = null)
    {
        time ??= TimeProvider.System;
        Inbox first = new(time), second = new(time);
        return (new MemoryLink(first, second, time), new MemoryLink(second, first, time));
    }

    /// <summary>Makes a link of a two-way stream that needs no flushing. The link owns the stream, and never cancels a call on it.</summary>
    /// <param name="stream">The stream.</param>
    /// <param name="name">What error messages start with, such as "The modem".</param>
    /// <param name="writeTimeout">How long the stream may take over 4,096 bytes before the link counts as lost; by default ten seconds.</param>
    public static ILink FromStream(Stream stream, string name, TimeSpan? writeTimeout = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return new StreamLink(stream, name, writeTimeout ?? Waiting.WriteLimit);
    }

    /// <summary>Carries 7-bit characters with parity over an 8-bit link, which the result owns.</summary>
    /// <remarks>Above the link, bit 7 means wrong parity: such a byte is read with it set, and a byte written with it set is sent wrong.</remarks>
    public static ILink WithParity(this ILink link, SoftwareParity parity)
    {
        ArgumentNullException.ThrowIfNull(link);
        return new ParityLink(link, parity);
    }

    /// <summary>Removes the copy of each write that a two-wire line sends back. The result owns the link.</summary>
    /// <remarks>Only an exact copy is removed. A damaged echo is read as the noise that it is, and a missing one is forgotten after two seconds of silence.</remarks>
    public static ILink WithoutEcho(this ILink link)
    {
        ArgumentNullException.ThrowIfNull(link);
        return new EchoLink(link);
    }

    /// <summary>Applies an endpoint's <c>echo</c> and <c>parity</c> options. Links opened from an endpoint already have them.</summary>
    public static ILink WithOptions(this ILink link, Endpoint endpoint)
    {
        ArgumentNullException.ThrowIfNull(endpoint);
        ILink line = endpoint.Options.GetValueOrDefault("echo") == "on" ? link.WithoutEcho() : link;
        return endpoint.Options.TryGetValue("parity", out string? parity) ? line.WithParity(parity == "even" ? SoftwareParity.Even : SoftwareParity.Odd) : line;
    }

    internal static byte[] NewReadBuffer(this ILink link) => new byte[link.IsDatagram ? Sockets.DatagramSize : 4096];

    private static void RequireNetwork(Endpoint endpoint, string action)
    {
        ArgumentNullException.ThrowIfNull(endpoint);
        if (endpoint.Kind is not (EndpointKind.Tcp or EndpointKind.Udp))
        {
            string hint = endpoint.Kind == EndpointKind.Serial ? " Serial ports are opened by SerialLink, in the package Trame.Serial." : "";
            throw new LinkException($"Cannot {action} {endpoint}: it is neither tcp:// nor udp://.{hint}");
        }
    }
}
