using System.IO.Ports;
using Microsoft.Win32.SafeHandles;
using Trame.Links;

namespace Trame.Serial;

/// <summary>Locks, opens and sets one port of this machine.</summary>
internal static class PortOpener
{
    // A write may have to wait for the driver's buffer to drain, and then for its own bytes: 4,096 each, of up to 12 bits.
    private const double BitsAheadOfWrite = 2 * 4096 * 12;
    private const double WriteMarginSeconds = 5;

    public static ILink Open(string portName, SerialSettings settings)
    {
        var port = new SerialPort(portName);
        var portLock = new PortLock();
        try
        {
            if (!portLock.TryTake(portName))
            {
                throw CannotOpen(port, OpenFailure.InUse);
            }

            return portLock.HoldFor(OpenLocked(port, settings));
        }
        catch
        {
            port.Dispose();
            portLock.Dispose();
            throw;
        }
    }

    private static ILink OpenLocked(SerialPort port, SerialSettings settings)
    {
        PortSettings wanted = settings.ToPortSettings();
        CharacterFormat format = wanted.PortFormat;
        string name = $"Serial port {port.PortName}";
        using SafeFileHandle? terminal = format.HasParity ? Terminal.TryOpen(port.PortName) : null;
        IInputDecoder? decoder = format.HasParity ? DecoderFor(port, name) : null;
        try
        {
            Configure(port, settings, format);
            port.Open();
            if (format.HasParity && !OperatingSystem.IsWindows())
            {
                CheckParity(port, terminal, format);
            }
        }
        catch (IOException cause) when (OpenFailure.LacksModemLines(cause) && (settings.Dtr == true || settings.Rts == true))
        {
            throw CannotSet(port, settings.Dtr == true ? "DTR" : "RTS", cause);
        }
        catch (Exception cause) when (cause is not LinkException && OpenFailure.IsOne(cause))
        {
            throw CannotOpen(port, OpenFailure.Explain(port.PortName, settings, cause), cause);
        }

        // Opening says nothing of a line that it could not lower. Setting it once more does.
        SetLine(port, "DTR", settings.Dtr, state => port.DtrEnable = state);
        SetLine(port, "RTS", settings.Rts, state => port.RtsEnable = state);

        bool hasLowModemLines = wanted.Dtr is null || (wanted.Rts is null && !wanted.UsesRtsCts);
        TimeSpan writeLimit = TimeSpan.FromSeconds(WriteMarginSeconds + (BitsAheadOfWrite / settings.BaudRate));

        // The link closes the stream and not the SerialPort, whose Dispose first waits, without limit, for unsent bytes.
        var link = new StreamLink(port.BaseStream, name, writeLimit, decoder)
        {
            Line = wanted.Line with { HasLowModemLines = hasLowModemLines },
        };
        return wanted.Adapt(new SerialSpeedLink(link, wanted, (baud, _) => SetSpeed(port, baud)));
    }

    private static Task SetSpeed(SerialPort port, int baud)
    {
        try
        {
            port.BaudRate = baud;
            return Task.CompletedTask;
        }
        catch (Exception cause) when (OpenFailure.IsOne(cause))
        {
            string message = FormattableString.Invariant($"Cannot set serial port {port.PortName} to {baud} baud.");
            throw new LinkException(message, cause) { IsPassing = true };
        }
    }

    private static IInputDecoder DecoderFor(SerialPort port, string name) =>
        OperatingSystem.IsWindows() ? new ReplacedInputDecoder(port, name) : new MarkedInputDecoder(name);

    private static void Configure(SerialPort port, SerialSettings settings, CharacterFormat format)
    {
        port.BaudRate = settings.BaudRate;
        port.DataBits = format.DataBits;
        port.Parity = (System.IO.Ports.Parity)format.Parity;
        port.StopBits = settings.StopBits;
        port.Handshake = settings.Handshake;
        port.ParityReplace = format.HasParity ? ReplacedInputDecoder.Replacement : (byte)0;

        // Before opening, which would otherwise drop both lines, and so reset or switch off some devices.
        port.DtrEnable = settings.Dtr ?? false;
        port.RtsEnable = settings.Rts ?? false;
    }

    private static void CheckParity(SerialPort port, SafeFileHandle? terminal, CharacterFormat format)
    {
        if (terminal is null || !Terminal.TryCheckParity(terminal, format.Parity))
        {
            throw CannotOpen(port, $"it refuses {format}: its driver cannot send and check that parity");
        }

        // What came until now was neither checked nor marked.
        port.DiscardInBuffer();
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
            throw CannotSet(port, line, cause);
        }
    }

    private static LinkException CannotSet(SerialPort port, string line, Exception cause)
    {
        const string Why = "it has no such line, as on a pseudo-terminal, or the handshake drives it";
        return new LinkException($"Cannot set {line} on serial port {port.PortName}: {Why}.", cause);
    }

    private static LinkException CannotOpen(SerialPort port, string why, Exception? cause = null) =>
        new($"Cannot open serial port {port.PortName}: {why}.", cause);
}
