namespace Trame.Conformance.Simulation;

/// <summary>What a simulated device will do by itself, in the order of time.</summary>
internal sealed class Agenda(TimeProvider time)
{
    /// <summary>On virtual time, a task that put itself off by nothing would never let the clock move.</summary>
    private static readonly TimeSpan ShortestDelay = TimeSpan.FromMilliseconds(1);

    private readonly PriorityQueue<Action, (TimeSpan Due, long Order)> _tasks = new();
    private readonly long _start = time.GetTimestamp();
    private long _added;

    public TimeSpan Now => time.GetElapsedTime(_start);

    public int Count => _tasks.Count;

    public TimeSpan? WakeIn => _tasks.TryPeek(out _, out var next) ? TimeSpan.FromTicks(Math.Max((next.Due - Now).Ticks, 0)) : null;

    public void Add(TimeSpan delay, Action task) => _tasks.Enqueue(task, (Now + (delay > ShortestDelay ? delay : ShortestDelay), _added++));

    public void RunDue()
    {
        TimeSpan now = Now;
        while (_tasks.TryPeek(out Action? task, out var next) && next.Due <= now)
        {
            _tasks.Dequeue();
            task();
        }
    }
}
