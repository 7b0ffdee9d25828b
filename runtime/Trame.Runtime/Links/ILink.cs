namespace Trame.Links;

/// <summary>A two-way stream of bytes to one peer: a socket, a serial port, a simulator or a recording.</summary>
/// <remarks>One read and one write may be under way at a time.</remarks>
public interface ILink : IAsyncDisposable
{
    /// <summary>The clock that this link's time-outs run on. Whoever uses the link measures time with it.</summary>
    TimeProvider Time { get; }

    /// <summary>Whether each read gives one whole datagram, so that no frame continues in the next read.</summary>
    bool IsDatagram => false;

    /// <summary>What is known of the line behind it. A link that wraps another passes this on.</summary>
    LineProperties Line => default;

    /// <summary>Numbers the connection that the last read came from, on a link that reconnects. No frame spans two.</summary>
    internal int ConnectionLastRead => 0;

    /// <summary>Opens a lost link again, for a caller that knows what the loss has cost.</summary>
    /// <returns>False if this link cannot be opened again.</returns>
    /// <exception cref="LinkException">It did not come back.</exception>
    internal Task<bool> TryReopenAsync(CancellationToken cancellationToken) => Task.FromResult(false);

    /// <summary>Waits for bytes. A read that times out or is cancelled loses none.</summary>
    /// <param name="buffer">Where the bytes go.</param>
    /// <param name="timeout">
    /// How long to wait: zero takes only what has arrived, and <see cref="Timeout.InfiniteTimeSpan"/> waits for ever.
    /// </param>
    /// <param name="cancellationToken">Ends the wait.</param>
    /// <returns>The number of bytes read, or 0 when the time ran out.</returns>
    /// <exception cref="LinkException">The link is closed or lost, and all that it received has been read.</exception>
    /// <exception cref="ParityException">The next character is damaged. The link stays usable.</exception>
    ValueTask<int> ReadAsync(Memory<byte> buffer, TimeSpan timeout, CancellationToken cancellationToken = default);

    /// <summary>Sends bytes, in a bounded time.</summary>
    /// <exception cref="LinkException">The link is closed or lost.</exception>
    ValueTask WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default);

    /// <summary>The present speed in baud, if <see cref="TrySetSpeedAsync"/> can change it. Otherwise null.</summary>
    int? Speed => null;

    /// <summary>Changes the speed of a serial line, once what was written has left it.</summary>
    /// <returns>False on a link that has no speed of its own to set, such as <c>tcp://</c>.</returns>
    /// <exception cref="LinkException">The port refuses that speed, or is lost.</exception>
    ValueTask<bool> TrySetSpeedAsync(int baud, CancellationToken cancellationToken = default) => ValueTask.FromResult(false);
}
