using System.Net;
using System.Net.Sockets;

namespace Trame.Links;

/// <summary>The datagrams of one peer: on a connected socket of its own, or on the socket of a listener.</summary>
internal sealed class UdpLink : ILink
{
    private readonly Socket _socket;
    private readonly string _name;
    private readonly EndPoint? _sender;

    private UdpLink(Socket socket, string name, EndPoint? sender)
    {
        _socket = socket;
        _name = name;
        _sender = sender;
    }

    public TimeProvider Time => TimeProvider.System;

    public bool IsDatagram => true;

    public Inbox Inbox { get; } = new(TimeProvider.System, keepsBoundaries: true);

    /// <summary>Makes a link that owns a connected socket, and reads it.</summary>
    public static UdpLink ForClient(Socket socket, string name)
    {
        var link = new UdpLink(socket, name, sender: null);
        _ = link.ReceiveAsync();
        return link;
    }

    /// <summary>Makes a link whose inbox a listener fills.</summary>
    public static UdpLink ForSender(Socket socket, EndPoint sender) => new(socket, $"The link with udp://{sender}", sender);

    public ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default) =>
        Inbox.ReadAsync(buffer, timeout, cancellationToken);

    public async ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        Inbox.ThrowIfClosed();
        try
        {
            _ = _sender is null
                ? await _socket.SendAsync(bytes, cancellationToken).ConfigureAwait(false)
                : await _socket.SendToAsync(bytes, _sender, cancellationToken).ConfigureAwait(false);
        }
        catch (Exception cause) when (cause is SocketException or ObjectDisposedException)
        {
            Lose(cause);
            Inbox.ThrowIfClosed();
        }
    }

    public void Close(string why) => Inbox.Close(new LinkException($"{_name} {why}."));

    public ValueTask DisposeAsync()
    {
        Close("is closed");
        if (_sender is null)
        {
            _socket.Dispose();
        }

        return ValueTask.CompletedTask;
    }

    private async Task ReceiveAsync()
    {
        byte[] buffer = new byte[Sockets.DatagramSize];
        try
        {
            int count;
            do
            {
                count = await _socket.ReceiveAsync(buffer.AsMemory()).ConfigureAwait(false);
            }
            while (await Inbox.AddAsync(buffer.AsMemory(0, count), Timeout.InfiniteTimeSpan).ConfigureAwait(false));
        }
        catch (Exception cause) when (cause is SocketException or ObjectDisposedException)
        {
            Lose(cause);
        }
    }

    private void Lose(Exception cause)
    {
        // Windows reports an ICMP refusal as a reset.
        Exception meant = cause is SocketException { SocketErrorCode: SocketError.ConnectionReset } ? new SocketException((int)SocketError.ConnectionRefused) : cause;
        Inbox.Close(new LinkException($"{_name} is lost: {Sockets.Explain(meant)}.", cause));
    }
}
