namespace Trame.Links.Rfc2217;

/// <summary>The codes of Telnet (RFC 854), and how bytes are written in it.</summary>
internal static class Telnet
{
    public const byte EndSubnegotiation = 240;
    public const byte BeginSubnegotiation = 250;
    public const byte Will = 251;
    public const byte Wont = 252;
    public const byte Do = 253;
    public const byte Dont = 254;

    /// <summary>IAC, "interpret as command".</summary>
    public const byte Escape = 255;

    public const byte BinaryOption = 0;
    public const byte SuppressGoAheadOption = 3;
    public const byte ComPortOption = 44;

    /// <summary>Doubles each byte that would start a command.</summary>
    public static byte[] Escaped(ReadOnlySpan<byte> data)
    {
        byte[] escaped = new byte[data.Length + data.Count(Escape)];
        int at = 0;
        foreach (byte value in data)
        {
            escaped[at++] = value;
            if (value == Escape)
            {
                escaped[at++] = Escape;
            }
        }

        return escaped;
    }

    public static byte[] ComPortRequest(ComPortCommand command, ReadOnlySpan<byte> value) =>
        [Escape, BeginSubnegotiation, ComPortOption, (byte)command, .. Escaped(value), Escape, EndSubnegotiation];
}
