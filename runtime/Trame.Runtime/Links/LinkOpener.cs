using Trame.Text;

namespace Trame.Links;

/// <summary>Opens an endpoint, as often as needed: its transport, then its time to settle, then its other options.</summary>
internal sealed class LinkOpener(Endpoint endpoint, Func<CancellationToken, Task<ILink>> openTransport)
{
    // More than an inbox holds, and a bound for a peer that never stops.
    private const int MaxLateReads = 4096;

    private static readonly TimeSpan ReopenLimit = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan ReopenInterval = TimeSpan.FromMilliseconds(250);

    public Endpoint Endpoint => endpoint;

    /// <summary>Opens a link that opens itself again after a loss, if the endpoint asks for that.</summary>
    public async Task<ILink> OpenAsync(CancellationToken cancellationToken)
    {
        ILink link = await OpenOnceAsync(cancellationToken).ConfigureAwait(false);
        if (endpoint.Reconnects())
        {
            return new ReconnectingLink(link, this);
        }

        bool canHangUp = endpoint.Kind is EndpointKind.Tcp or EndpointKind.Rfc2217;
        return canHangUp && endpoint.Switch("reconnect") is null ? new ReopenableLink(link, this) : link;
    }

    /// <summary>Opens a link that stays lost once it is.</summary>
    public async Task<ILink> OpenOnceAsync(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        ILink transport = await openTransport(cancellationToken).ConfigureAwait(false);
        try
        {
            await SettleAsync(transport, endpoint.Duration("settle"), cancellationToken).ConfigureAwait(false);
            return transport.WithOptions(endpoint);
        }
        catch
        {
            await transport.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    /// <summary>As <see cref="OpenOnceAsync"/>, but keeps trying, since the peer may be restarting.</summary>
    public async Task<ILink> ReopenAsync(CancellationToken cancellationToken)
    {
        TimeProvider time = TimeProvider.System;
        long start = time.GetTimestamp();
        while (true)
        {
            try
            {
                return await OpenOnceAsync(cancellationToken).ConfigureAwait(false);
            }
            catch (LinkException failure) when (time.GetElapsedTime(start) >= ReopenLimit)
            {
                throw new LinkException($"The link did not come back in {Durations.Format(ReopenLimit)}. {failure.Message}", failure);
            }
            catch (LinkException)
            {
                await time.PassAsync(ReopenInterval, cancellationToken).ConfigureAwait(false);
            }
        }
    }

    private static async Task SettleAsync(ILink link, TimeSpan duration, CancellationToken cancellationToken)
    {
        if (duration == TimeSpan.Zero)
        {
            return;
        }

        byte[] dropped = link.NewReadBuffer();
        long start = link.Time.GetTimestamp();
        for (TimeSpan left = duration; left > TimeSpan.Zero; left = duration - link.Time.GetElapsedTime(start))
        {
            await DropAsync(link, dropped, left, cancellationToken).ConfigureAwait(false);
        }

        // On a busy machine, some of what arrived in time has not been read yet.
        bool mayHaveMore = true;
        for (int reads = 0; mayHaveMore && reads < MaxLateReads; reads++)
        {
            mayHaveMore = await DropAsync(link, dropped, TimeSpan.Zero, cancellationToken).ConfigureAwait(false);
        }
    }

    private static async Task<bool> DropAsync(ILink link, byte[] buffer, TimeSpan timeout, CancellationToken cancellationToken)
    {
        try
        {
            int count = await link.ReadAsync(buffer, timeout, cancellationToken).ConfigureAwait(false);
            return count > 0;
        }
        catch (ParityException)
        {
            // A device that starts up often sends a broken character.
            return true;
        }
    }
}
