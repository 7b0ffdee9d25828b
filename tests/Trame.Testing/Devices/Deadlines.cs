namespace Trame.Testing.Devices;

internal static class Deadlines
{
    public static DateTimeOffset In(this TimeProvider time, double seconds) => time.GetUtcNow().AddSeconds(seconds);

    /// <summary>The time left before a deadline: zero once it has passed, and null when there is none.</summary>
    public static TimeSpan? Until(this TimeProvider time, DateTimeOffset? deadline) =>
        deadline is { } due ? TimeSpan.FromTicks(Math.Max(0, (due - time.GetUtcNow()).Ticks)) : null;
}
