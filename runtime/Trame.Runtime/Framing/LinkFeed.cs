using Trame.Links;

namespace Trame.Framing;

internal sealed class LinkFeed(ILink link) : IFeed
{
    private readonly byte[] _buffer = link.NewReadBuffer();

    public async ValueTask<bool> FeedAsync<T>(FrameScanner<T> scanner, CancellationToken cancellationToken)
    {
        int count;
        try
        {
            count = await link.ReadAsync(_buffer, Timeout.InfiniteTimeSpan, cancellationToken).ConfigureAwait(false);
        }
        catch (LinkException)
        {
            return false;
        }

        scanner.Append(_buffer.AsSpan(0, count));
        if (link.IsDatagram)
        {
            scanner.Flush();
        }

        return true;
    }
}
