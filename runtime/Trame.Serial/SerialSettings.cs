using System.IO.Ports;
using Trame.Links;
using Parity = System.IO.Ports.Parity;

namespace Trame.Serial;

/// <summary>How a serial port is set. The default is 9600 baud, 8N1, with no handshake.</summary>
public sealed record SerialSettings
{
    /// <summary>The speed.</summary>
    public int BaudRate { get; init; } = PortSettings.DefaultBaud;

    /// <summary>The bits of a character, from 5 to 8.</summary>
    public int DataBits { get; init; } = 8;

    /// <summary>The parity. With seven data bits it is computed in software, unless the handshake is XON/XOFF.</summary>
    public Parity Parity { get; init; } = Parity.None;

    /// <summary>The stop bits.</summary>
    public StopBits StopBits { get; init; } = StopBits.One;

    /// <summary>The flow control.</summary>
    public Handshake Handshake { get; init; } = Handshake.None;

    /// <summary>The state to give DTR, or null not to ask for one.</summary>
    public bool? Dtr { get; init; }

    /// <summary>The state to give RTS, or null not to ask for one.</summary>
    public bool? Rts { get; init; }

    internal static SerialSettings From(PortSettings settings) =>
        new()
        {
            BaudRate = settings.Baud,
            DataBits = settings.Format.DataBits,
            Parity = (Parity)settings.Format.Parity,
            StopBits = settings.Format.StopBits switch
            {
                1 => StopBits.One,
                2 => StopBits.Two,
                _ => StopBits.OnePointFive,
            },
            Handshake = (settings.UsesRtsCts, settings.UsesXonXoff) switch
            {
                (true, true) => Handshake.RequestToSendXOnXOff,
                (true, false) => Handshake.RequestToSend,
                (false, true) => Handshake.XOnXOff,
                (false, false) => Handshake.None,
            },
            Dtr = settings.Dtr,
            Rts = settings.Rts,
        };

    internal PortSettings ToPortSettings()
    {
        double stopBits = StopBits == StopBits.OnePointFive ? 1.5 : (int)StopBits;
        return new PortSettings(BaudRate, new CharacterFormat(DataBits, (ParityKind)Parity, stopBits))
        {
            UsesRtsCts = Handshake is Handshake.RequestToSend or Handshake.RequestToSendXOnXOff,
            UsesXonXoff = Handshake is Handshake.XOnXOff or Handshake.RequestToSendXOnXOff,
            Dtr = Dtr,
            Rts = Rts,
        };
    }
}
