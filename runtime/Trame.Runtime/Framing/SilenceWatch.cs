using Trame.Devices;

namespace Trame.Framing;

/// <summary>Times the silence since a line's last byte.</summary>
internal sealed class SilenceWatch(TimeProvider time, TimeSpan pause)
{
    /// <summary>Longer than a network holds a part of a line back.</summary>
    private static readonly TimeSpan UsualBreak = TimeSpan.FromMilliseconds(500);

    private readonly Deadline _next = new(time);

    /// <summary>The longest gap inside a frame.</summary>
    public TimeSpan Timeout { get; set; }

    /// <summary>The gap that separates frames.</summary>
    public TimeSpan Pause { get; set; } = pause;

    public Silence Reached { get; private set; } = Silence.End;

    /// <summary>How long until the silence is of the next kind, or null when it has reached the last.</summary>
    public TimeSpan? NextIn => _next.Remaining;

    public void Restart() => Reach(Silence.None, TimeSpan.Zero);

    public void End() => Reach(Silence.End, TimeSpan.Zero);

    public void Wake()
    {
        while (_next.IsDue)
        {
            Reach(Reached + 1, _next.Overdue);
        }
    }

    private void Reach(Silence silence, TimeSpan since)
    {
        Reached = silence;
        _next.Set(silence == Silence.End ? null : LengthOf(silence + 1) - LengthOf(silence) - since);
    }

    private TimeSpan LengthOf(Silence silence)
    {
        TimeSpan length = silence switch
        {
            Silence.None => TimeSpan.Zero,
            Silence.Pause => Pause,
            Silence.Break => Pause > UsualBreak ? Pause : UsualBreak,
            _ => Timeout,
        };
        return length < Timeout ? length : Timeout;
    }
}
