using System.Diagnostics.CodeAnalysis;

namespace Trame.Links;

/// <summary>Ends the reads that wait on a link, when something else needs their reader. Any thread may ring it.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A source without a timer holds no resource.")]
internal sealed class Bell
{
    private CancellationTokenSource _next = new();

    /// <summary>Take it before looking at what it is rung for, or a ring between the two is missed.</summary>
    public CancellationToken Next => Volatile.Read(ref _next).Token;

    /// <summary>Whoever waits goes on elsewhere, and not inside this call.</summary>
    public void Ring() => _ = Interlocked.Exchange(ref _next, new CancellationTokenSource()).CancelAsync();
}
