namespace Trame.Commands;

internal static class ModemLines
{
    public const string Hint = "DTR or RTS is low, and a device that needs them is mute until the endpoint has dtr=on&rts=on";
}
