using System.Net.Sockets;

namespace Trame.Links;

/// <summary>Gives a link for each connection to a listening socket, which it owns.</summary>
internal sealed class TcpLinkListener(Socket socket, Endpoint endpoint) : ILinkListener
{
    public string Address { get; } = $"tcp://{socket.LocalEndPoint}";

    public async ValueTask<ILink> AcceptAsync(CancellationToken cancellationToken = default)
    {
        while (true)
        {
            Socket? peer = null;
            try
            {
                peer = await socket.AcceptAsync(cancellationToken).ConfigureAwait(false);
                return Sockets.ToTcpLink(peer, $"The connection from {peer.RemoteEndPoint}").WithOptions(endpoint);
            }
            catch (SocketException cause)
                when (peer is not null || cause.SocketErrorCode is SocketError.ConnectionAborted or SocketError.ConnectionReset)
            {
                // A peer that left before it was accepted is no failure of the listener.
                peer?.Dispose();
            }
            catch (Exception cause)
                when (cause is ObjectDisposedException or SocketException { SocketErrorCode: SocketError.OperationAborted })
            {
                throw new LinkException($"The listener on {Address} is closed.", cause);
            }
            catch (SocketException cause)
            {
                throw new LinkException($"The listener on {Address} failed: {Sockets.Explain(cause)}.", cause);
            }
        }
    }

    public ValueTask DisposeAsync()
    {
        socket.Dispose();
        return ValueTask.CompletedTask;
    }
}
