namespace Trame.Links;

/// <summary>Waits that are bounded, and never end before their time.</summary>
internal static class Waiting
{
    /// <summary>How long a peer may take no bytes before its link counts as lost.</summary>
    public static readonly TimeSpan WriteLimit = TimeSpan.FromSeconds(10);

    private const double LongestTimerMilliseconds = uint.MaxValue - 1;

    /// <summary>Waits for a task to end in any way. Running out of time is ordinary on a line, so it is not an exception.</summary>
    public static async ValueTask<bool> EndsWithinAsync(
        this Task task,
        TimeSpan timeout,
        TimeProvider time,
        CancellationToken cancellationToken
    )
    {
        bool forEver = timeout == Timeout.InfiniteTimeSpan || timeout.TotalMilliseconds > LongestTimerMilliseconds;
        if (!task.IsCompleted && (forEver || timeout > TimeSpan.Zero))
        {
            TimeSpan limit = forEver ? Timeout.InfiniteTimeSpan : RoundUp(timeout);
            await task.WaitAsync(limit, time, cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            cancellationToken.ThrowIfCancellationRequested();
        }

        return task.IsCompleted;
    }

    /// <summary>Lets time pass. A virtual clock has no timers, so it is moved.</summary>
    public static Task PassAsync(this TimeProvider time, TimeSpan duration, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (time is IManualClock clock)
        {
            clock.Advance(duration);
            return Task.CompletedTask;
        }

        return Task.Delay(RoundUp(duration), time, cancellationToken);
    }

    // Timers drop fractions of a millisecond, and would wake the caller before its deadline.
    private static TimeSpan RoundUp(TimeSpan time) => TimeSpan.FromMilliseconds(Math.Ceiling(time.TotalMilliseconds));
}
