using System.Net;
using System.Net.Sockets;

namespace Trame.Links;

/// <summary>The datagrams of one peer: on a connected socket of its own, or on the socket of a listener.</summary>
internal sealed class UdpLink : ILink
{
    // Each failed attempt uses up the refusal of one earlier datagram. An error that outlasts them all is about this one.
    private const int MaxSendAttempts = 100;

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

        // The refusal of an earlier datagram says nothing of this one.
        Inbox.Warn(warning: null);
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                await SendAsync(bytes, cancellationToken).ConfigureAwait(false);
                return;
            }
            catch (SocketException cause) when (IsRefusal(cause))
            {
                // The system tells of an earlier refusal by failing this call, and has then sent nothing.
                if (attempt == MaxSendAttempts)
                {
                    throw Undelivered(cause);
                }
            }
            catch (Exception cause) when (cause is SocketException or ObjectDisposedException)
            {
                Lose(cause);
                Inbox.ThrowIfClosed();
            }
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

    /// <summary>Whether an error tells what became of one datagram, and leaves the socket sound.</summary>
    private static bool IsRefusal(SocketException cause) =>
        cause.SocketErrorCode
            is SocketError.ConnectionRefused
                or SocketError.ConnectionReset
                or SocketError.NetworkReset
                or SocketError.HostUnreachable
                or SocketError.NetworkUnreachable
                or SocketError.HostDown;

    private ValueTask<int> SendAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken) =>
        _sender is null ? _socket.SendAsync(bytes, cancellationToken) : _socket.SendToAsync(bytes, _sender, cancellationToken);

    private async Task ReceiveAsync()
    {
        byte[] buffer = new byte[Sockets.DatagramSize];
        while (await Inbox.WaitForRoomAsync().ConfigureAwait(false))
        {
            try
            {
                int count = await _socket.ReceiveAsync(buffer.AsMemory()).ConfigureAwait(false);
                Inbox.Add(buffer.AsSpan(0, count));
            }
            catch (SocketException cause) when (IsRefusal(cause))
            {
                Inbox.Warn(Undelivered(cause));
            }
            catch (Exception cause) when (cause is SocketException or ObjectDisposedException)
            {
                Lose(cause);
            }
        }
    }

    private LinkException Undelivered(SocketException cause)
    {
        // Windows reports an ICMP refusal as a reset.
        bool isReset = cause.SocketErrorCode == SocketError.ConnectionReset;
        SocketException meant = isReset ? new SocketException((int)SocketError.ConnectionRefused) : cause;
        return new LinkException($"{_name} could not deliver a datagram: {Sockets.Explain(meant)}.", cause) { IsPassing = true };
    }

    private void Lose(Exception cause) => Inbox.Close(new LinkException($"{_name} is lost: {Sockets.Explain(cause)}.", cause));
}
