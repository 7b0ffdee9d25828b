using Trame.Links;

namespace Trame.Serial;

/// <summary>Opens serial ports as links that lose no bytes to a time-out, and do not hang when the port vanishes.</summary>
public static class SerialLink
{
    /// <inheritdoc cref="Open(Endpoint)"/>
    /// <exception cref="FormatException">The text is not an endpoint.</exception>
    public static ILink Open(string endpoint) => Open(Endpoint.Parse(endpoint));

    /// <summary>Opens an endpoint such as <c>serial:/dev/ttyUSB0?baud=9600&amp;format=7E1</c>, and applies its options.</summary>
    /// <remarks>It blocks for the time that the option <c>settle</c> gives.</remarks>
    /// <exception cref="LinkException">The port is missing, busy or forbidden, or refuses the settings. Its text says which.</exception>
    public static ILink Open(Endpoint endpoint) => OpenAsync(endpoint).GetAwaiter().GetResult();

    /// <summary>As <see cref="Open(Endpoint)"/>, but the time to settle blocks no thread, and can be cancelled.</summary>
    /// <exception cref="LinkException">The port is missing, busy or forbidden, or refuses the settings. Its text says which.</exception>
    public static Task<ILink> OpenAsync(Endpoint endpoint, CancellationToken cancellationToken = default) =>
        OpenerOf(endpoint).OpenAsync(cancellationToken);

    /// <summary>Opens a port by its name, such as <c>COM3</c> or <c>/dev/ttyUSB0</c>.</summary>
    /// <exception cref="LinkException">The port is missing, busy or forbidden, or refuses the settings. Its text says which.</exception>
    public static ILink Open(string portName, SerialSettings settings)
    {
        ArgumentException.ThrowIfNullOrEmpty(portName);
        ArgumentNullException.ThrowIfNull(settings);
        return PortOpener.Open(portName, settings);
    }

    /// <summary>
    /// Opens a port now, and gives it to the first accept. The next accept waits until that link is lost or disposed.
    /// It then throws, or with <c>reconnect=on</c> opens the port again.
    /// </summary>
    /// <exception cref="LinkException">The port is missing, busy or forbidden, or refuses the settings. Its text says which.</exception>
    public static ILinkListener Listen(Endpoint endpoint)
    {
        LinkOpener opener = OpenerOf(endpoint);
        ILink port = opener.OpenOnceAsync(CancellationToken.None).GetAwaiter().GetResult();
        return new SerialListener(port, opener);
    }

    private static LinkOpener OpenerOf(Endpoint endpoint)
    {
        ArgumentNullException.ThrowIfNull(endpoint);
        if (endpoint.Kind != EndpointKind.Serial)
        {
            throw new LinkException($"Cannot open {endpoint} as a serial port: write serial:PORT.");
        }

        SerialSettings settings = SerialSettings.From(PortSettings.Of(endpoint));
        return new LinkOpener(endpoint, _ => Task.FromResult(Open(endpoint.Path, settings)));
    }
}
