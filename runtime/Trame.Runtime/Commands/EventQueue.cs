using Trame.Descriptors;
using Trame.Framing;
using Trame.Links;

namespace Trame.Commands;

/// <summary>Keeps what one device has said unasked, until a reader takes it. Any thread may call it.</summary>
internal sealed class EventQueue(Settings settings, ChannelOptions options)
{
    private readonly ReplySorter _sorter = new(settings, question: null);

    /// <summary>A queue for each type, so that a stream which nobody reads cannot push out a rare alarm.</summary>
    private readonly Dictionary<TypeDescriptor, Queue<(long Order, IMessage Message)>> _waiting = [];
    private readonly Bell _arrival = new();
    private long _heard;

    /// <summary>Cancelled when the next event comes.</summary>
    public CancellationToken Arrival => _arrival.Next;

    public void Offer(Piece piece) => Keep(_sorter.Sort(piece));

    public void Offer(ByteString content, MessageValue block)
    {
        Utterance utterance = _sorter.Sort(content, block);
        if (utterance is Utterance.Misfit)
        {
            options.OnMisfit?.Invoke(content);
        }

        Keep(utterance);
    }

    /// <summary>Takes the oldest event whose type is wanted, or gives null.</summary>
    public IMessage? Take(Type wanted)
    {
        lock (_waiting)
        {
            var fitting = _waiting.Values.Where(queue => queue.Count > 0 && wanted.IsInstanceOfType(queue.Peek().Message));
            return fitting.MinBy(queue => queue.Peek().Order)?.Dequeue().Message;
        }
    }

    public void Drop(TypeDescriptor type)
    {
        lock (_waiting)
        {
            _waiting.Remove(type);
        }
    }

    private void Keep(Utterance utterance)
    {
        if (utterance is not Utterance.Unasked unasked || unasked.Type.MessageOf(unasked.Content) is not { } message)
        {
            return;
        }

        if (options.OnEvent is { } listener)
        {
            listener(unasked.Type.Describe(message));
            return;
        }

        IMessage? lost = Enqueue(unasked.Type, message);
        _arrival.Ring();
        if (lost is not null)
        {
            options.OnEventLost?.Invoke(lost);
        }
    }

    /// <returns>The event that had to make room, if one had to.</returns>
    private IMessage? Enqueue(TypeDescriptor type, IMessage message)
    {
        lock (_waiting)
        {
            _waiting.TryAdd(type, []);
            var queue = _waiting[type];
            queue.Enqueue((_heard++, message));
            return queue.Count > Math.Max(options.MaxEvents, 1) ? queue.Dequeue().Message : null;
        }
    }
}
