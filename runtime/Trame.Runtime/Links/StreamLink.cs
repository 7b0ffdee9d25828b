namespace Trame.Links;

/// <summary>
/// A link over a stream that is not trusted to cancel, time out or close: a serial port's loses bytes when a read is
/// cancelled, and hangs on a write once the port is gone. No call on the stream is cancelled, and none is awaited for ever.
/// </summary>
internal sealed class StreamLink : ILink
{
    /// <summary>A write of at most this many bytes is sent whole or not at all, even when it is cancelled.</summary>
    public const int ChunkSize = 4096;

    private static readonly TimeSpan CloseLimit = TimeSpan.FromSeconds(2);

    private readonly Stream _stream;
    private readonly string _name;
    private readonly TimeSpan _writeLimit;
    private readonly IInputDecoder? _decoder;
    private readonly bool _allowsHalfClose;
    private readonly Inbox _inbox = new(TimeProvider.System);
    private readonly TaskCompletionSource<LinkException> _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Lazy<Task> _closing;
    private Task _sending = Task.CompletedTask;

    public StreamLink(Stream stream, string name, TimeSpan writeLimit, IInputDecoder? decoder = null, bool allowsHalfClose = true)
    {
        _decoder = decoder;
        _allowsHalfClose = allowsHalfClose;
        _stream = stream;
        _name = name;
        _writeLimit = writeLimit;
        _closing = new Lazy<Task>(() => Task.Run(stream.Dispose));
        _ = Task.Run(ReceiveAsync);
    }

    public TimeProvider Time => TimeProvider.System;

    public LineProperties Line { get; init; }

    public ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default) =>
        _inbox.ReadAsync(buffer, timeout, cancellationToken);

    public async ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default)
    {
        // A cancelled write may still be under way, and goes first. It has its own copy of the bytes for that reason.
        await FinishSendingAsync(cancellationToken).ConfigureAwait(false);
        for (int at = 0; at < bytes.Length; at += ChunkSize)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ThrowIfEnded();
            _sending = SendAsync(bytes.Slice(at, Math.Min(ChunkSize, bytes.Length - at)).ToArray());
            await FinishSendingAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    public async ValueTask DisposeAsync()
    {
        End(new LinkException($"{_name} is closed."));
        await _closing.Value.EndsWithinAsync(CloseLimit, Time, CancellationToken.None).ConfigureAwait(false);
    }

    private async Task ReceiveAsync()
    {
        byte[] buffer = new byte[ChunkSize];
        try
        {
            bool isOpen = true;
            while (isOpen)
            {
                int count = await _stream.ReadAsync(buffer).ConfigureAwait(false);
                if (count == 0)
                {
                    break;
                }

                isOpen = await DeliverAsync(buffer.AsMemory(0, count)).ConfigureAwait(false);
            }

            EndInput();
        }
        catch (Exception cause)
        {
            End(Lost(cause));
        }
    }

    private async ValueTask<bool> DeliverAsync(ReadOnlyMemory<byte> received)
    {
        if (_decoder is null)
        {
            _inbox.Add(received.Span);
        }
        else
        {
            await _decoder.DecodeAsync(received, _inbox).ConfigureAwait(false);
        }

        return await _inbox.WaitForRoomAsync().ConfigureAwait(false);
    }

    private void EndInput()
    {
        // A reset that a write has met looks like an orderly close to the read that follows.
        LinkException reason = _ended.Task.IsCompleted ? _ended.Task.Result : new LinkException($"{_name} was closed by the other end.");
        if (_allowsHalfClose)
        {
            // Writing stays possible: a peer that has finished sending may still wait for its answer.
            _inbox.Close(reason);
        }
        else
        {
            End(reason);
        }
    }

    private async Task SendAsync(byte[] chunk)
    {
        try
        {
            await _stream.WriteAsync(chunk).ConfigureAwait(false);
        }
        catch (Exception cause)
        {
            // The inbox is left to the receiving loop, which may not yet have the peer's last words.
            _ended.TrySetResult(Lost(cause));
            throw;
        }
    }

    private async ValueTask FinishSendingAsync(CancellationToken cancellationToken)
    {
        if (!_sending.IsCompleted)
        {
            Task sentOrEnded = Task.WhenAny(_sending, _ended.Task);
            bool isInTime = await sentOrEnded.EndsWithinAsync(_writeLimit, Time, cancellationToken).ConfigureAwait(false);
            if (!isInTime)
            {
                string why = FormattableString.Invariant($"it has taken no bytes for {_writeLimit.TotalSeconds:0.#} s");
                End(new LinkException($"{_name} is lost: {why}.", new TimeoutException()));
            }
        }

        if (!_sending.IsCompletedSuccessfully)
        {
            ThrowIfEnded();
        }
    }

    private void ThrowIfEnded()
    {
        if (_ended.Task.IsCompleted)
        {
            LinkException reason = _ended.Task.Result;
            throw new LinkException(reason.Message, reason.InnerException);
        }
    }

    private LinkException Lost(Exception cause)
    {
        string why = cause is ObjectDisposedException ? "the other end is gone" : cause.GetBaseException().Message.TrimEnd('.');
        return new LinkException($"{_name} is lost: {why}.", cause);
    }

    private void End(LinkException reason)
    {
        _ended.TrySetResult(reason);
        _inbox.Close(reason);
    }
}
