using Trame.Links;

namespace Trame.Serial;

/// <summary>Opens an endpoint of any kind, serial or on a network, as the tool does.</summary>
public static class AnyLink
{
    /// <inheritdoc cref="ConnectAsync(Endpoint, CancellationToken)"/>
    /// <exception cref="FormatException">The text is not an endpoint.</exception>
    public static Task<ILink> ConnectAsync(string endpoint, CancellationToken cancellationToken = default) =>
        ConnectAsync(Endpoint.Parse(endpoint), cancellationToken);

    /// <summary>Connects to an endpoint, or opens its port, and applies its options.</summary>
    /// <exception cref="LinkException">The endpoint cannot be reached.</exception>
    public static Task<ILink> ConnectAsync(Endpoint endpoint, CancellationToken cancellationToken = default) =>
        IsSerial(endpoint) ? SerialLink.OpenAsync(endpoint, cancellationToken) : Link.ConnectAsync(endpoint, cancellationToken);

    /// <inheritdoc cref="Listen(Endpoint)"/>
    /// <exception cref="FormatException">The text is not an endpoint.</exception>
    public static ILinkListener Listen(string endpoint) => Listen(Endpoint.Parse(endpoint));

    /// <summary>Listens on an address, or on a serial port.</summary>
    /// <exception cref="LinkException">The address or the port cannot be had.</exception>
    public static ILinkListener Listen(Endpoint endpoint) => IsSerial(endpoint) ? SerialLink.Listen(endpoint) : Link.Listen(endpoint);

    private static bool IsSerial(Endpoint endpoint)
    {
        ArgumentNullException.ThrowIfNull(endpoint);
        return endpoint.Kind == EndpointKind.Serial;
    }
}
