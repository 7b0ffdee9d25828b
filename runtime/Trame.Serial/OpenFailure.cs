using System.IO.Ports;
using Trame.Links;

namespace Trame.Serial;

/// <summary>Says why a port did not open. System.IO.Ports calls nearly every cause "access denied".</summary>
internal static class OpenFailure
{
    // The errno values that Linux and macOS share. System.IO.Ports leaves them in the HResult of the inner exception.
    private const int NotPermitted = 1;
    private const int NoDeviceAtAddress = 6;
    private const int AccessDenied = 13;
    private const int Busy = 16;
    private const int NoDevice = 19;
    private const int InvalidRequest = 22;
    private const int NotTerminal = 25;

    private const string NoPort = "it is not a serial port";

    public const string InUse = "it is busy, open in another program";

    public static bool IsOne(Exception cause) =>
        cause
            is IOException
                or UnauthorizedAccessException
                or ArgumentException
                or InvalidOperationException
                or PlatformNotSupportedException;

    /// <summary>Whether opening failed on raising DTR or RTS. A file that is no port fails sooner, with another exception.</summary>
    public static bool LacksModemLines(IOException cause) => cause.HResult is NotTerminal or InvalidRequest;

    public static string Explain(string name, SerialSettings settings, Exception cause)
    {
        if (cause is PlatformNotSupportedException)
        {
            return "this platform has no serial ports";
        }

        if (OperatingSystem.IsWindows())
        {
            return ExplainOnWindows(name, settings, cause);
        }

        return cause.GetBaseException().HResult switch
        {
            Busy => InUse,
            NotPermitted or AccessDenied => "permission denied; the user must be in the group that owns the port, often dialout",
            _ when !Path.Exists(name) => Missing(),
            NoDeviceAtAddress or NoDevice => "no device is behind it",
            NotTerminal => NoPort,
            _ when Directory.Exists(name) => NoPort,
            _ when cause is UnauthorizedAccessException => cause.GetBaseException().Message.TrimEnd('.'),
            _ => Refused(settings),
        };
    }

    private static string ExplainOnWindows(string name, SerialSettings settings, Exception cause)
    {
        if (cause is UnauthorizedAccessException)
        {
            return InUse;
        }

        bool exists = SerialPort.GetPortNames().Contains(name, StringComparer.OrdinalIgnoreCase);
        return exists ? Refused(settings) : Missing();
    }

    private static string Missing()
    {
        string others = string.Join(", ", SerialPort.GetPortNames().Order(StringComparer.Ordinal));
        return others.Length == 0 ? "there is no such port" : $"there is no such port; this machine has {others}";
    }

    private static string Refused(SerialSettings settings)
    {
        PortSettings wanted = settings.ToPortSettings();
        bool isPlain = wanted.PortFormat is { DataBits: 8, Parity: ParityKind.None };
        string hint = isPlain ? "" : "; a pseudo-terminal takes only 8N1, or seven bits with parity and no XON/XOFF";
        return FormattableString.Invariant($"it refuses {settings.BaudRate} baud, {wanted.Format}{hint}");
    }
}
