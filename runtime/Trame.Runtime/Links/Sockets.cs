using System.Net;
using System.Net.Sockets;

namespace Trame.Links;

/// <summary>Opens sockets, and puts their failures in words.</summary>
internal static class Sockets
{
    /// <summary>Room for the largest UDP datagram.</summary>
    public const int DatagramSize = 64 * 1024;

    private static readonly TimeSpan ConnectLimit = TimeSpan.FromSeconds(10);

    public static async Task<Socket> ConnectAsync(Endpoint endpoint, CancellationToken cancellationToken)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        limit.CancelAfter(ConnectLimit);
        try
        {
            IPAddress[] addresses = IPAddress.TryParse(endpoint.Host, out IPAddress? literal)
                ? [literal]
                : InOrder(await Dns.GetHostAddressesAsync(endpoint.Host, limit.Token).WaitAsync(limit.Token).ConfigureAwait(false));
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
            throw new LinkException(
                FormattableString.Invariant($"Cannot connect to {endpoint}: no answer in {ConnectLimit.TotalSeconds} s."),
                cause
            );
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
            string hint =
                cause.SocketErrorCode == SocketError.AccessDenied && endpoint.Port < 1024 ? "; ports below 1024 need privileges" : "";
            throw new LinkException($"Cannot listen on {endpoint}: {Explain(cause)}{hint}.", cause);
        }
    }

    public static ILink ToTcpLink(Socket socket, string name, bool allowsHalfClose = true)
    {
        // Frames are short and timed, so none waits to be joined with the next. Keep-alive notices a pulled cable.
        socket.NoDelay = true;
        socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.KeepAlive, true);
        socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveTime, 60);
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
            ? new(address.AddressFamily, SocketType.Dgram, ProtocolType.Udp)
            : new(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
}
