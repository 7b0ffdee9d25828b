using Trame.Conformance.Tap;

namespace Trame.Conformance.Running.AsHost;

/// <summary>How the kit last spoke in a case, which tells in what state that may have left the device.</summary>
internal sealed class LastTurn(TappedLink link)
{
    private int? _firstEntry;

    /// <summary>Whether it was bytes as they are, which may leave a message unfinished or an answer unacknowledged.</summary>
    public bool IsByHand { get; private set; }

    public bool IsUnanswered => _firstEntry is { } first && link.Log.FindLastIndex(IsReceived) < first;

    /// <summary>Whether the case went on after bytes that got no reply, as one does that tries a device with bad input.</summary>
    public bool FollowsBadInput { get; private set; }

    public void Begin(bool isByHand)
    {
        FollowsBadInput |= IsByHand && IsUnanswered;
        IsByHand = isByHand;
        _firstEntry = link.Log.Count;
    }

    private static bool IsReceived(LogEntry entry) => entry.Direction == Direction.Received;
}
