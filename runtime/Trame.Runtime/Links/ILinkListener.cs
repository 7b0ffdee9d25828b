namespace Trame.Links;

/// <summary>Gives a link for each peer that comes: a TCP connection, a UDP sender, or a serial port once.</summary>
public interface ILinkListener : IAsyncDisposable
{
    /// <summary>Where it listens, as an endpoint, with the port that the system chose if 0 was asked for.</summary>
    string Address { get; }

    /// <summary>Waits for the next peer. The caller disposes the link.</summary>
    /// <exception cref="LinkException">The listener is closed or lost.</exception>
    ValueTask<ILink> AcceptAsync(CancellationToken cancellationToken = default);
}
