using Trame.Descriptors;

namespace Trame.Commands;

/// <summary>Carries requests to one device by a protocol's procedure. Calls that overlap take turns.</summary>
public interface ICommandChannel
{
    /// <summary>Sends a request and gives what came back.</summary>
    /// <param name="request">The request's bytes, without framing.</param>
    /// <param name="command">Which command it is. An unknown one is treated as a write that has an answer.</param>
    /// <param name="cancellationToken">Abandons the exchange. The channel stays usable.</param>
    /// <exception cref="ExchangeException">The exchange did not complete.</exception>
    Task<Reply> ExchangeAsync(ByteString request, CommandDescriptor? command, CancellationToken cancellationToken = default);

    /// <summary>Takes the oldest event of a type that the device has sent, or waits for one. Calls go on meanwhile.</summary>
    /// <param name="type">A generated type, or <see cref="IMessage"/> for any.</param>
    /// <param name="cancellationToken">Ends the wait. No event is lost.</param>
    /// <returns>Null once the other end has closed the link.</returns>
    /// <exception cref="Links.LinkException">The link was lost.</exception>
    /// <exception cref="NotSupportedException">The channel's procedure has no events.</exception>
    Task<IMessage?> NextEventAsync(Type type, CancellationToken cancellationToken = default) =>
        throw new NotSupportedException("The procedure of this channel has no events.");
}
