using System.Globalization;
using System.IO.Ports;

namespace Trame.Serial;

/// <summary>How a serial port is set. The default is 9600 baud, 8N1, with no handshake.</summary>
public sealed record SerialSettings
{
    // In the order of System.IO.Ports.Parity.
    private const string ParityLetters = "NOEMS";

    /// <summary>The speed.</summary>
    public int BaudRate { get; init; } = 9600;

    /// <summary>The bits of a character, from 5 to 8.</summary>
    public int DataBits { get; init; } = 8;

    /// <summary>The parity that the port itself adds and checks.</summary>
    public Parity Parity { get; init; } = Parity.None;

    /// <summary>The stop bits.</summary>
    public StopBits StopBits { get; init; } = StopBits.One;

    /// <summary>The flow control.</summary>
    public Handshake Handshake { get; init; } = Handshake.None;

    /// <summary>The state to give DTR, or null not to ask for one.</summary>
    public bool? Dtr { get; init; }

    /// <summary>The state to give RTS, or null not to ask for one.</summary>
    public bool? Rts { get; init; }

    internal string Format => FormattableString.Invariant(
        $"{DataBits}{ParityLetters.ElementAtOrDefault((int)Parity)}{(StopBits == StopBits.OnePointFive ? 1.5 : (int)StopBits)}");

    /// <summary>Reads options that the endpoint has already checked.</summary>
    internal static SerialSettings From(IReadOnlyDictionary<string, string> options)
    {
        string format = options.GetValueOrDefault("format", "8n1");
        return new()
        {
            BaudRate = int.Parse(options.GetValueOrDefault("baud", "9600"), CultureInfo.InvariantCulture),
            DataBits = format[0] - '0',
            Parity = (Parity)ParityLetters.IndexOf(format[1], StringComparison.OrdinalIgnoreCase),
            StopBits = format[2..] switch { "1" => StopBits.One, "2" => StopBits.Two, _ => StopBits.OnePointFive },
            Handshake = options.GetValueOrDefault("handshake") switch
            {
                "rtscts" => Handshake.RequestToSend,
                "xonxoff" => Handshake.XOnXOff,
                "both" => Handshake.RequestToSendXOnXOff,
                _ => Handshake.None,
            },
            Dtr = options.TryGetValue("dtr", out string? dtr) ? dtr == "on" : null,
            Rts = options.TryGetValue("rts", out string? rts) ? rts == "on" : null,
        };
    }
}
