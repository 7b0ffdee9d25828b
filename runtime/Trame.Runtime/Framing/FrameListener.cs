using System.Runtime.CompilerServices;
using System.Threading.Channels;
using Trame.Links;

namespace Trame.Framing;

/// <summary>Reads frames from every peer of a listener at once.</summary>
public static class FrameListener
{
    private const int QueuedEvents = 1024;

    /// <summary>How long a peer is still heard once the listening has been cancelled.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(500);

    /// <summary>
    /// Gives the frames and noise of all peers, each peer's in order. When cancelled, it gives the noise that it has, and ends.
    /// </summary>
    /// <param name="listener">The listener. The caller keeps it, and closes it.</param>
    /// <param name="createReader">Makes the reader for one peer. What it throws ends the listening, and is thrown here.</param>
    /// <param name="cancellationToken">Ends the listening, without an exception.</param>
    /// <exception cref="LinkException">The listener is closed or lost.</exception>
    public static async IAsyncEnumerable<FrameEvent<T>> ReadAllAsync<T>(
        ILinkListener listener,
        Func<ILink, FrameReader<T>> createReader,
        [EnumeratorCancellation] CancellationToken cancellationToken = default
    )
    {
        var events = Channel.CreateBounded<FrameEvent<T>>(QueuedEvents);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        Task accepting = AcceptAllAsync(listener, createReader, events.Writer, stop);
        try
        {
            await foreach (FrameEvent<T> next in events.Reader.ReadAllAsync(CancellationToken.None).ConfigureAwait(false))
            {
                yield return next;
            }
        }
        finally
        {
            // The caller may have stopped early: nobody must stay blocked on a full queue.
            events.Writer.TryComplete();
            await stop.CancelAsync().ConfigureAwait(false);
            await accepting.ConfigureAwait(false);
        }
    }

    private static async Task AcceptAllAsync<T>(
        ILinkListener listener,
        Func<ILink, FrameReader<T>> createReader,
        ChannelWriter<FrameEvent<T>> events,
        CancellationTokenSource stop
    )
    {
        var peers = new List<Task>();
        try
        {
            while (true)
            {
                ILink link = await listener.AcceptAsync(stop.Token).ConfigureAwait(false);
                peers.RemoveAll(peer => peer.IsCompletedSuccessfully);
                peers.Add(Task.Run(() => ServePeerAsync(link, createReader, events, stop), CancellationToken.None));
            }
        }
        catch (OperationCanceledException)
        {
            // This is how listening ends.
        }
        finally
        {
            await stop.CancelAsync().ConfigureAwait(false);

            // What a peer threw reaches the caller through the queue, after the events that came before it.
            await Task.WhenAll(peers)
                .ContinueWith(all => events.TryComplete(all.Exception?.InnerException), TaskScheduler.Default)
                .ConfigureAwait(false);
        }
    }

    private static async Task ServePeerAsync<T>(
        ILink link,
        Func<ILink, FrameReader<T>> createReader,
        ChannelWriter<FrameEvent<T>> events,
        CancellationTokenSource stop
    )
    {
        try
        {
            await ReadPeerAsync(createReader(link), events, stop.Token).ConfigureAwait(false);
        }
        catch
        {
            // The caller's factory or decoder threw, and would do so for the next peer too.
            await stop.CancelAsync().ConfigureAwait(false);
            throw;
        }
        finally
        {
            await link.DisposeAsync().ConfigureAwait(false);
        }
    }

    private static async Task ReadPeerAsync<T>(
        FrameReader<T> reader,
        ChannelWriter<FrameEvent<T>> events,
        CancellationToken cancellationToken
    )
    {
        try
        {
            bool hasMore;
            do
            {
                hasMore = await ForwardAsync(reader, events, cancellationToken).ConfigureAwait(false);
            } while (hasMore && !cancellationToken.IsCancellationRequested);

            // A frame that is cut because we stop is not the sender's fault. One that stays cut through a pause is.
            using var grace = new CancellationTokenSource(Grace);
            bool isStillSending = await ForwardAsync(reader, events, grace.Token).ConfigureAwait(false);
            reader.Flush();
            while (reader.TryRead(out FrameEvent<T> last))
            {
                if (!isStillSending || last.Error.Status != DecodeStatus.NeedMoreData)
                {
                    await events.WriteAsync(last, CancellationToken.None).ConfigureAwait(false);
                }
            }
        }
        catch (ChannelClosedException)
        {
            // Nobody is reading any more.
        }
    }

    /// <summary>Waits for events, and queues them.</summary>
    /// <returns>False when no more will come.</returns>
    private static async Task<bool> ForwardAsync<T>(FrameReader<T> reader, ChannelWriter<FrameEvent<T>> events, CancellationToken until)
    {
        try
        {
            bool hasMore = await reader.WaitToReadAsync(until).ConfigureAwait(false);
            while (reader.TryRead(out FrameEvent<T> next))
            {
                await events.WriteAsync(next, CancellationToken.None).ConfigureAwait(false);
            }

            return hasMore;
        }
        catch (Exception cause) when (cause is OperationCanceledException or LinkException)
        {
            // A lost link ends only its own peer.
            return false;
        }
    }
}
