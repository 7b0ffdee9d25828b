using Trame.Framing;
using Trame.Links;

namespace Trame.Specs.Generique;

/// <summary>The sign controller's side: hears every parking system that reaches a listener.</summary>
/// <param name="listener">A TCP or UDP listener. The caller keeps it, and closes it.</param>
public sealed class GeneriqueReceiver(ILinkListener listener)
{
    /// <summary>Gives each count, and each stretch of bytes that is none, until it is cancelled.</summary>
    /// <exception cref="LinkException">The listener is closed or lost.</exception>
    public IAsyncEnumerable<FrameEvent<Count>> ReadAllAsync(CancellationToken cancellationToken = default) =>
        FrameListener.ReadAllAsync(listener, FrameReader.Create<Count>, cancellationToken);
}
