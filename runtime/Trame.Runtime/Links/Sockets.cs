using System.Net;
using System.Net.Sockets;

namespace Trame.Links;

/// <summary>Opens sockets, and puts their failures in words.</summary>
internal static class Sockets
{
    /// <summary>Room for the largest UDP datagram.</summary>
    public const int DatagramSize = 64 * 1024;

    private const int FirstUnprivilegedPort = 1024;
    private const int KeepAliveSeconds = 60;

    private static readonly TimeSpan ConnectLimit = TimeSpan.FromSeconds(10);

    public static async Task<Socket> ConnectAsync(Endpoint endpoint, CancellationToken cancellationToken)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        limit.CancelAfter(ConnectLimit);
        try
        {
            IPAddress[] addresses = await ResolveAsync(endpoint.Host, limit.Token).ConfigureAwait(false);
            for (int i = 0; ; i++)
            {
                try
                {
                    return await ConnectAsync(endpoint, addresses[i], limit.Token).ConfigureAwait(false);
                }
                catch (SocketException) when (i + 1 < addresses.Length)
                {
                    // The host may answer at its next address.
                }
            }
        }
        catch (SocketException cause)
        {
            throw new LinkException($"Cannot connect to {endpoint}: {Explain(cause)}.", cause);
        }
        catch (OperationCanceledException cause) when (!cancellationToken.IsCancellationRequested)
        {
            string why = FormattableString.Invariant($"no answer in {ConnectLimit.TotalSeconds} s");
            throw new LinkException($"Cannot connect to {endpoint}: {why}.", cause);
        }
    }

    public static Socket Bind(Endpoint endpoint)
    {
        Socket? socket = null;
        try
        {
            IPAddress address = IPAddress.TryParse(endpoint.Host, out IPAddress? literal)
                ? literal
                : InOrder(Dns.GetHostAddresses(endpoint.Host))[0];
            socket = Create(endpoint, address);
            socket.Bind(new IPEndPoint(address, endpoint.Port));
            if (endpoint.Kind == EndpointKind.Tcp)
            {
                socket.Listen();
            }

            return socket;
        }
        catch (SocketException cause)
        {
            socket?.Dispose();
            bool needsPrivileges = cause.SocketErrorCode == SocketError.AccessDenied && endpoint.Port < FirstUnprivilegedPort;
            string hint = needsPrivileges ? $"; ports below {FirstUnprivilegedPort} need privileges" : "";
            throw new LinkException($"Cannot listen on {endpoint}: {Explain(cause)}{hint}.", cause);
        }
    }

    public static ILink ToTcpLink(Socket socket, string name, bool allowsHalfClose = true)
    {
        // Frames are short and timed, so none waits to be joined with the next. Keep-alive notices a pulled cable.
        socket.NoDelay = true;
        socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.KeepAlive, optionValue: true);
        socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveTime, KeepAliveSeconds);
        return new StreamLink(new NetworkStream(socket, ownsSocket: true), name, Waiting.WriteLimit, allowsHalfClose: allowsHalfClose);
    }

    public static string Explain(Exception cause) =>
        (cause as SocketException)?.SocketErrorCode switch
        {
            SocketError.ConnectionRefused => "refused, nothing listens on that port",
            SocketError.HostNotFound or SocketError.NoData or SocketError.TryAgain => "the host's name is not known",
            SocketError.HostUnreachable or SocketError.NetworkUnreachable => "there is no route to the host",
            SocketError.AddressAlreadyInUse => "the port is already in use",
            SocketError.AddressNotAvailable => "this machine does not have that address",
            SocketError.AccessDenied => "permission denied",
            SocketError.MessageSize => "the bytes do not fit in one datagram",
            _ => cause.Message.TrimEnd('.'),
        };

    private static async Task<IPAddress[]> ResolveAsync(string host, CancellationToken cancellationToken)
    {
        if (IPAddress.TryParse(host, out IPAddress? literal))
        {
            return [literal];
        }

        // Not every system's look-up heeds the token.
        Task<IPAddress[]> lookUp = Dns.GetHostAddressesAsync(host, cancellationToken);
        return InOrder(await lookUp.WaitAsync(cancellationToken).ConfigureAwait(false));
    }

    private static async Task<Socket> ConnectAsync(Endpoint endpoint, IPAddress address, CancellationToken cancellationToken)
    {
        Socket socket = Create(endpoint, address);
        try
        {
            await socket.ConnectAsync(address, endpoint.Port, cancellationToken).ConfigureAwait(false);
            return socket;
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    // IPv4 first, as devices mostly are, and so that a listener and a client agree on what "localhost" is.
    private static IPAddress[] InOrder(IPAddress[] addresses) =>
        addresses.Length > 0
            ? [.. addresses.OrderBy(address => address.AddressFamily != AddressFamily.InterNetwork)]
            : throw new SocketException((int)SocketError.HostNotFound);

    private static Socket Create(Endpoint endpoint, IPAddress address) =>
        endpoint.Kind == EndpointKind.Udp
            ? new Socket(address.AddressFamily, SocketType.Dgram, ProtocolType.Udp)
            : new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
}
