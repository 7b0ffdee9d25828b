using System.Runtime.CompilerServices;
using Trame.Links;

namespace Trame.Commands;

/// <summary>
/// Runs exchanges over a link, one at a time: all that are made for one link share it. Before each exchange it lets
/// late answers to the one before pass.
/// </summary>
/// <param name="link">The link. The caller keeps it, and closes it.</param>
public sealed class HostLine(ILink link)
{
    private static readonly ConditionalWeakTable<ILink, SharedLine> Lines = [];

    // A runner judges every byte itself, so nothing is kept for it from one channel to the next.
    private readonly SharedLine _shared = link is IRunnerLink ? new SharedLine(link) : Lines.GetValue(link, key => new SharedLine(key));

    /// <summary>The clock that exchanges on this line must use. It stands still while the host's own bytes leave.</summary>
    public TimeProvider Time => _shared.Clock;

    internal LineProperties Properties => link.Line;

    internal Audience Audience => _shared.Audience;

    internal SequenceCounter Counter => _shared.Counter;

    /// <summary>Waits for its turn, then runs an exchange to its end.</summary>
    /// <exception cref="ExchangeException">It failed, or the link was lost.</exception>
    /// <exception cref="ArgumentException">It has bytes of eight bits to send, and the line carries seven.</exception>
    public Task<Reply> RunAsync(Exchange exchange, CancellationToken cancellationToken = default) =>
        _shared.RunAsync(exchange, cancellationToken);

    /// <inheritdoc cref="SharedLine.ListenAsync"/>
    internal Task ListenAsync(Exchange idle, TimeSpan? time, CancellationToken arrival, CancellationToken cancellationToken) =>
        _shared.ListenAsync(idle, time, arrival, cancellationToken);
}
