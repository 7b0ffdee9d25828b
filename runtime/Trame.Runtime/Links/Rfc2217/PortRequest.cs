using System.Buffers.Binary;

namespace Trame.Links.Rfc2217;

/// <summary>One setting that a port server is asked for. It confirms it by answering with the same value.</summary>
/// <param name="Command">The command.</param>
/// <param name="Value">Its parameter.</param>
/// <param name="Name">The setting, as an endpoint spells it.</param>
internal sealed record PortRequest(ComPortCommand Command, byte[] Value, string Name)
{
    // The values of SET-CONTROL. Each subject has a value that asks for its state, then those that set it.
    private const byte AskFlowControl = 0;
    private const byte NoFlowControl = 1;
    private const byte XonXoff = 2;
    private const byte RtsCts = 3;
    private const byte AskDtr = 7;
    private const byte DtrOn = 8;
    private const byte DtrOff = 9;
    private const byte AskRts = 10;
    private const byte RtsOn = 11;
    private const byte RtsOff = 12;

    private const byte OneAndAHalfStopBits = 3;

    public static PortRequest Speed(int baud)
    {
        byte[] value = new byte[sizeof(int)];
        BinaryPrimitives.WriteInt32BigEndian(value, baud);
        return new PortRequest(ComPortCommand.SetBaudRate, value, FormattableString.Invariant($"baud={baud}"));
    }

    public static IEnumerable<PortRequest> For(PortSettings settings)
    {
        yield return Speed(settings.Baud);

        CharacterFormat format = settings.PortFormat;
        string formatName = $"format={format}";
        byte stopSize = double.IsInteger(format.StopBits) ? (byte)format.StopBits : OneAndAHalfStopBits;
        yield return new PortRequest(ComPortCommand.SetDataSize, [(byte)format.DataBits], formatName);

        // RFC 2217 counts parities from 1, since 0 asks for the present one.
        yield return new PortRequest(ComPortCommand.SetParity, [(byte)(format.Parity + 1)], formatName);
        yield return new PortRequest(ComPortCommand.SetStopSize, [stopSize], formatName);

        yield return settings switch
        {
            { UsesRtsCts: true } => Control(RtsCts, "handshake=rtscts"),
            { UsesXonXoff: true } => Control(XonXoff, "handshake=xonxoff"),
            _ => Control(NoFlowControl, "handshake=none"),
        };

        if (settings.Dtr is { } dtr)
        {
            yield return dtr ? Control(DtrOn, "dtr=on") : Control(DtrOff, "dtr=off");
        }

        if (settings.Rts is { } rts)
        {
            yield return rts ? Control(RtsOn, "rts=on") : Control(RtsOff, "rts=off");
        }
    }

    /// <summary>Whether an answer speaks of this setting, whatever it says of it.</summary>
    public bool IsAnsweredBy(ComPortCommand command, ReadOnlySpan<byte> value)
    {
        if (command != Command || value.IsEmpty)
        {
            return false;
        }

        return command != ComPortCommand.SetControl || SubjectOf(value[0]) == SubjectOf(Value[0]);
    }

    private static PortRequest Control(byte value, string name) => new(ComPortCommand.SetControl, [value], name);

    private static byte? SubjectOf(byte control) =>
        control switch
        {
            <= RtsCts => AskFlowControl,
            >= AskDtr and <= DtrOff => AskDtr,
            >= AskRts and <= RtsOff => AskRts,
            _ => null,
        };
}
