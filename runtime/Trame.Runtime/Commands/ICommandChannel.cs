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
}
