using Trame.Links;

namespace Trame.Specs.Generique;

/// <summary>The parking system's side: sends counts to a sign controller, which never answers. Calls that overlap take turns.</summary>
/// <param name="link">A TCP or UDP link. The caller keeps it, and closes it.</param>
public sealed class GeneriqueSender(ILink link)
{
    /// <summary>The port that a controller listens on unless it is set otherwise.</summary>
    public const int DefaultPort = 12;

    private readonly SemaphoreSlim _turn = Turns.On(link);

    /// <summary>Sends one count.</summary>
    /// <exception cref="EncodeException">The count is not valid. Nothing is sent.</exception>
    /// <exception cref="LinkException">The link is closed or lost.</exception>
    public async Task SendAsync(Count count, CancellationToken cancellationToken = default)
    {
        byte[] frame = count.Encode();
        await _turn.WaitAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            await link.WriteAsync(frame, cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            _turn.Release();
        }
    }
}
