using Trame.Descriptors;
using Trame.Links;

namespace Trame.Commands;

/// <summary>
/// The default procedure: send a frame, await a frame. A read that gets no sound answer is tried again; a write never is.
/// </summary>
/// <param name="link">The link. The caller keeps it, and closes it.</param>
/// <param name="settings">The protocol, and the values for its carrier's other fields.</param>
/// <param name="options">How to wait. The usual time-out is two seconds.</param>
public sealed class FrameChannel(ILink link, Settings settings, ChannelOptions? options = null) : ICommandChannel
{
    private readonly HostLine _line = new(link);

    /// <summary>Uses a protocol's default settings.</summary>
    public FrameChannel(ILink link, ProtocolDescriptor protocol, ChannelOptions? options = null)
        : this(link, new Settings(protocol), options) { }

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The request cannot travel on a line of seven bits.</exception>
    public Task<Reply> ExchangeAsync(ByteString request, CommandDescriptor? command, CancellationToken cancellationToken = default)
    {
        if (_line.Properties.IsSevenBit && EightBits.AreNeededBy(settings.Protocol, command))
        {
            throw new ArgumentException(EightBits.Refusal);
        }

        var exchange = new FrameExchange(request, command, settings, _line, options ?? new ChannelOptions());
        return _line.RunAsync(exchange, cancellationToken);
    }
}
