namespace Trame.Devices;

/// <summary>A moment that a procedure waits for.</summary>
public sealed class Deadline(TimeProvider time)
{
    private long _setAt;
    private TimeSpan? _length;

    /// <summary>How long is left, zero once it has passed, or null when it is not set.</summary>
    public TimeSpan? Remaining
    {
        get
        {
            TimeSpan? left = _length - time.GetElapsedTime(_setAt);
            return left < TimeSpan.Zero ? TimeSpan.Zero : left;
        }
    }

    /// <summary>Whether it is set and has passed.</summary>
    public bool IsDue => Remaining == TimeSpan.Zero;

    /// <summary>How long ago it passed.</summary>
    internal TimeSpan Overdue => IsDue ? time.GetElapsedTime(_setAt) - _length.GetValueOrDefault() : TimeSpan.Zero;

    /// <summary>Sets it to a time from now, or with null, clears it.</summary>
    public void Set(TimeSpan? fromNow)
    {
        _setAt = time.GetTimestamp();
        _length = fromNow;
    }

    /// <summary>The shorter of two waits, where null is for ever.</summary>
    internal static TimeSpan? Soonest(TimeSpan? one, TimeSpan? another) => one is null || another < one ? another : one;
}
