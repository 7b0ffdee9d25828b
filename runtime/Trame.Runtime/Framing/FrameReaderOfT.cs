using System.Runtime.CompilerServices;

namespace Trame.Framing;

/// <summary>Reads the frames and the noise of a source, in bounded memory. It is not thread-safe.</summary>
public sealed class FrameReader<T>
{
    private readonly IFeed _feed;
    private readonly FrameScanner<T> _scanner;
    private readonly DamagedCharacters? _damage;
    private FrameEvent<T> _peeked;
    private bool _hasPeeked;
    private bool _hasEnded;

    internal FrameReader(IFeed feed, IFrameDecoder<T> decoder)
    {
        _feed = feed;
        _damage = feed.Damage;
        _scanner = new FrameScanner<T>(decoder);
    }

    /// <summary>
    /// Gives the next event among the bytes already received. Call it until it gives false, then <see cref="WaitToReadAsync"/>.
    /// </summary>
    public bool TryRead(out FrameEvent<T> next)
    {
        if (_hasPeeked)
        {
            _hasPeeked = false;
            next = _peeked;
            return true;
        }

        return TryScan(out next);
    }

    /// <summary>Waits until <see cref="TryRead"/> has an event. Cancelling loses nothing that the reader has received.</summary>
    /// <returns>False when the input has ended and every event was read.</returns>
    /// <exception cref="Links.LinkException">The link is lost, and every event was read. If it reconnects, call again.</exception>
    public async ValueTask<bool> WaitToReadAsync(CancellationToken cancellationToken = default)
    {
        while (!_hasPeeked)
        {
            _hasPeeked = TryScan(out _peeked);
            if (_hasPeeked || _hasEnded)
            {
                break;
            }

            cancellationToken.ThrowIfCancellationRequested();
            _hasEnded = !await _feed.FeedAsync(_scanner, cancellationToken).ConfigureAwait(false);
            if (_hasEnded)
            {
                _scanner.Flush();
            }
        }

        return _hasPeeked;
    }

    /// <summary>Gives every event, to the end of the input.</summary>
    /// <exception cref="Links.LinkException">The link is lost, and every event was given. If it reconnects, call again.</exception>
    public async IAsyncEnumerable<FrameEvent<T>> ReadAllAsync([EnumeratorCancellation] CancellationToken cancellationToken = default)
    {
        while (await WaitToReadAsync(cancellationToken).ConfigureAwait(false))
        {
            while (TryRead(out FrameEvent<T> next))
            {
                yield return next;
            }
        }
    }

    /// <summary>
    /// Lets <see cref="TryRead"/> tell of every byte received so far.
    /// Call it after a silence, or after cancelling, to hear of the last noise.
    /// </summary>
    public void Flush() => _scanner.Flush();

    private bool TryScan(out FrameEvent<T> next)
    {
        bool isFound = _scanner.TryRead(out next);
        if (_damage is null || !isFound || !next.IsFrame)
        {
            return isFound;
        }

        Noise? noise = _damage.Spoil(next.Offset, next.Length);
        if (noise is not null)
        {
            next = new FrameEvent<T>(noise);
        }

        return true;
    }
}
