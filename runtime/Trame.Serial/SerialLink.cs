using System.IO.Ports;
using Trame.Links;

namespace Trame.Serial;

/// <summary>Opens serial ports as links that lose no bytes to a time-out, and do not hang when the port vanishes.</summary>
public static class SerialLink
{
    // A write may have to wait for the driver's buffer to drain, and then for its own bytes: 4,096 each, of up to 12 bits.
    private const double BitsAheadOfWrite = 2 * 4096 * 12;
    private const double WriteMarginSeconds = 5;

    /// <inheritdoc cref="Open(Endpoint)"/>
    /// <exception cref="FormatException">The text is not an endpoint.</exception>
    public static ILink Open(string endpoint) => Open(Endpoint.Parse(endpoint));

    /// <summary>Opens an endpoint such as <c>serial:/dev/ttyUSB0?baud=9600&amp;format=7E1</c>, and applies its options.</summary>
    /// <exception cref="LinkException">The port is missing, busy or forbidden, or refuses the settings. The message says which.</exception>
    public static ILink Open(Endpoint endpoint)
    {
        ArgumentNullException.ThrowIfNull(endpoint);
        return endpoint.Kind == EndpointKind.Serial
            ? Open(endpoint.Path, SerialSettings.From(endpoint.Options)).WithOptions(endpoint)
            : throw new LinkException($"Cannot open {endpoint} as a serial port: write serial:PORT.");
    }

    /// <summary>Opens a port by its name, such as <c>COM3</c> or <c>/dev/ttyUSB0</c>.</summary>
    /// <exception cref="LinkException">The port is missing, busy or forbidden, or refuses the settings. The message says which.</exception>
    public static ILink Open(string portName, SerialSettings settings)
    {
        ArgumentException.ThrowIfNullOrEmpty(portName);
        ArgumentNullException.ThrowIfNull(settings);
        var port = new SerialPort(portName);
        var portLock = new PortLock();
        try
        {
            if (!portLock.TryTake(portName))
            {
                throw new LinkException($"Cannot open serial port {portName}: {OpenFailure.InUse}.");
            }

            Open(port, settings);
        }
        catch
        {
            port.Dispose();
            portLock.Dispose();
            throw;
        }

        // The link closes the stream and not the SerialPort, whose Dispose first waits, without limit, for unsent bytes.
        TimeSpan writeTimeout = TimeSpan.FromSeconds(WriteMarginSeconds + (BitsAheadOfWrite / settings.BaudRate));
        return portLock.HoldFor(Link.FromStream(port.BaseStream, $"Serial port {portName}", writeTimeout));
    }

    /// <summary>Opens a port now, and gives it to the first accept. The next accept waits until that link is lost or disposed, and throws.</summary>
    /// <exception cref="LinkException">The port is missing, busy or forbidden, or refuses the settings. The message says which.</exception>
    public static ILinkListener Listen(Endpoint endpoint) => new SerialListener(Open(endpoint), endpoint.ToString());

    private static void Open(SerialPort port, SerialSettings settings)
    {
        try
        {
            port.BaudRate = settings.BaudRate;
            port.DataBits = settings.DataBits;
            port.Parity = settings.Parity;
            port.StopBits = settings.StopBits;
            port.Handshake = settings.Handshake;

            // Otherwise Windows turns a character with wrong parity into a plausible '?'.
            port.ParityReplace = settings.Parity == System.IO.Ports.Parity.None ? (byte)0 : (byte)0xFF;
            port.Open();
        }
        catch (Exception cause) when (OpenFailure.IsOne(cause))
        {
            throw new LinkException($"Cannot open serial port {port.PortName}: {OpenFailure.Explain(port.PortName, settings, cause)}.", cause);
        }

        SetLine(port, "DTR", settings.Dtr, state => port.DtrEnable = state);
        SetLine(port, "RTS", settings.Rts, state => port.RtsEnable = state);
    }

    private static void SetLine(SerialPort port, string line, bool? state, Action<bool> set)
    {
        try
        {
            if (state is { } wanted)
            {
                set(wanted);
            }
        }
        catch (Exception cause) when (OpenFailure.IsOne(cause))
        {
            throw new LinkException($"Cannot set {line} on serial port {port.PortName}: it has no such line, as on a pseudo-terminal, or the handshake drives it.", cause);
        }
    }
}
