using System.Net;
using System.Net.Sockets;
using System.Threading.Channels;

namespace Trame.Links;

/// <summary>Sorts the datagrams of one socket into a link for each sender.</summary>
internal sealed class UdpLinkListener : ILinkListener
{
    private const int MaxPeers = 1024;
    private const int SystemBufferSize = 4 * 1024 * 1024;

    // How long one link that nobody reads may hold up the others, before its datagrams are dropped.
    private static readonly TimeSpan StallLimit = TimeSpan.FromSeconds(2);

    private readonly Socket _socket;
    private readonly Endpoint _endpoint;
    private readonly Channel<UdpLink> _newcomers = Channel.CreateBounded<UdpLink>(MaxPeers);

    // Only the receiving loop touches these.
    private readonly Dictionary<EndPoint, Peer> _peers = [];
    private long _datagrams;

    public UdpLinkListener(Socket socket, Endpoint endpoint)
    {
        _socket = socket;
        _endpoint = endpoint;
        Address = $"udp://{socket.LocalEndPoint}";
        try
        {
            socket.ReceiveBufferSize = SystemBufferSize;
        }
        catch (SocketException)
        {
            // The system's own size will do, with less room for bursts.
        }

        // Receiving asks for an address only to learn its family.
        IPAddress any = socket.AddressFamily == AddressFamily.InterNetworkV6 ? IPAddress.IPv6Any : IPAddress.Any;
        _ = ReceiveAsync(new IPEndPoint(any, port: 0));
    }

    public string Address { get; }

    public async ValueTask<ILink> AcceptAsync(CancellationToken cancellationToken = default)
    {
        try
        {
            UdpLink link = await _newcomers.Reader.ReadAsync(cancellationToken).ConfigureAwait(false);
            return link.WithOptions(_endpoint);
        }
        catch (ChannelClosedException closed)
        {
            string why = closed.InnerException is { } cause ? $"failed: {Sockets.Explain(cause)}" : "is closed";
            throw new LinkException($"The listener on {Address} {why}.", closed.InnerException);
        }
    }

    public ValueTask DisposeAsync()
    {
        _newcomers.Writer.TryComplete();
        _socket.Dispose();
        return ValueTask.CompletedTask;
    }

    private async Task ReceiveAsync(EndPoint anySender)
    {
        byte[] buffer = new byte[Sockets.DatagramSize];
        while (true)
        {
            try
            {
                SocketReceiveFromResult received = await _socket.ReceiveFromAsync(buffer.AsMemory(), anySender).ConfigureAwait(false);
                await DeliverAsync(received.RemoteEndPoint, buffer.AsMemory(0, received.ReceivedBytes)).ConfigureAwait(false);
            }
            catch (SocketException cause) when (cause.SocketErrorCode == SocketError.ConnectionReset)
            {
                // Windows reports here that an earlier answer found its sender gone.
            }
            catch (Exception cause) when (cause is SocketException or ObjectDisposedException or ChannelClosedException)
            {
                _newcomers.Writer.TryComplete(cause);
                break;
            }
        }

        foreach (Peer peer in _peers.Values)
        {
            peer.Link.Close("was closed with its listener");
        }
    }

    private async ValueTask DeliverAsync(EndPoint sender, ReadOnlyMemory<byte> datagram)
    {
        _datagrams++;
        if (_peers.TryGetValue(sender, out Peer? peer))
        {
            peer.LastHeard = _datagrams;
            TimeSpan patience = peer.IsStalled ? TimeSpan.Zero : StallLimit;
            bool isTaken = await peer.Link.Inbox.AddAsync(datagram, patience).ConfigureAwait(false);
            peer.IsStalled = !isTaken;

            // A sender whose link was disposed gets a new one.
            if (isTaken || !peer.Link.Inbox.IsClosed)
            {
                return;
            }
        }
        else if (_peers.Count == MaxPeers)
        {
            RetireOnePeer();
        }

        UdpLink link = UdpLink.ForSender(_socket, sender);
        link.Inbox.TryAdd(datagram.Span);
        _peers[sender] = new Peer(link) { LastHeard = _datagrams };
        await _newcomers.Writer.WriteAsync(link).ConfigureAwait(false);
    }

    // What the retired link has queued can still be read, and its sender gets a new link if it comes back.
    private void RetireOnePeer()
    {
        (EndPoint sender, Peer peer) = _peers.MinBy(entry => entry.Value.Link.Inbox.IsClosed ? 0 : entry.Value.LastHeard);
        peer.Link.Close("was closed to make room for newer senders");
        _peers.Remove(sender);
    }

    private sealed class Peer(UdpLink link)
    {
        public UdpLink Link => link;

        public long LastHeard { get; set; }

        public bool IsStalled { get; set; }
    }
}
