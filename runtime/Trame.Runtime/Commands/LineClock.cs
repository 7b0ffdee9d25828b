namespace Trame.Commands;

/// <summary>
/// A clock that stands still while the host waits to send and while its bytes leave. Every deadline of every procedure
/// so counts from the last byte, though it was set before the first.
/// </summary>
internal sealed class LineClock(TimeProvider real) : TimeProvider
{
    private long _stoodBefore;
    private long _stoppedAt;
    private long _resumesAt;

    public override long TimestampFrequency => real.TimestampFrequency;

    public override TimeZoneInfo LocalTimeZone => real.LocalTimeZone;

    public void Stop()
    {
        long now = real.GetTimestamp();
        _stoodBefore += StoodBy(now);
        _stoppedAt = now;
        _resumesAt = long.MaxValue;
    }

    public void ResumeIn(TimeSpan time) => _resumesAt = real.GetTimestamp() + (long)(time.TotalSeconds * TimestampFrequency);

    /// <summary>The real time that it takes for some of this clock's to pass.</summary>
    public TimeSpan ToReal(TimeSpan time)
    {
        long now = real.GetTimestamp();
        return time > TimeSpan.Zero && _resumesAt > now ? time + real.GetElapsedTime(now, _resumesAt) : time;
    }

    public override long GetTimestamp()
    {
        long now = real.GetTimestamp();
        return now - _stoodBefore - StoodBy(now);
    }

    public override DateTimeOffset GetUtcNow() => real.GetUtcNow();

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
        real.CreateTimer(callback, state, dueTime, period);

    private long StoodBy(long now) => Math.Min(now, _resumesAt) - _stoppedAt;
}
