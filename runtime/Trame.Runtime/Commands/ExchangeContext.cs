namespace Trame.Commands;

/// <summary>
/// What an exchange is about. With it, a <see cref="HostLine"/> waits for the protocol's trailers, and masks its secrets in traffic.
/// </summary>
public sealed class ExchangeContext(Protocol protocol, ByteString request)
{
    /// <summary>The protocol.</summary>
    public Protocol Protocol { get; } = protocol;

    /// <summary>The request, without framing.</summary>
    public ByteString Request { get; } = request;

    /// <summary>The settings, if the channel was made from some.</summary>
    public Settings? Settings { get; init; }
}
