using Trame.Descriptors;
using Trame.Framing;

namespace Trame.Commands;

/// <summary>The channels of one line that keep events. Each hears its own device, whichever of them is reading.</summary>
internal sealed class Audience
{
    // A channel is never disposed, so the line must not keep it alive.
    private readonly List<WeakReference<EventQueue>> _queues = [];

    public void Join(EventQueue queue)
    {
        lock (_queues)
        {
            _queues.RemoveAll(known => !known.TryGetTarget(out _));
            _queues.Add(new WeakReference<EventQueue>(queue));
        }
    }

    public void Offer(Piece piece) => Present().ForEach(queue => queue.Offer(piece));

    public void Offer(ByteString content, MessageValue block) => Present().ForEach(queue => queue.Offer(content, block));

    private List<EventQueue> Present()
    {
        lock (_queues)
        {
            return [.. _queues.Select(known => known.TryGetTarget(out EventQueue? queue) ? queue : null).OfType<EventQueue>()];
        }
    }
}
