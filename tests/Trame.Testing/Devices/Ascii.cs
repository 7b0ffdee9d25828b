using System.Buffers;
using System.Globalization;
using System.Text;

namespace Trame.Testing.Devices;

/// <summary>The test devices hold bytes in strings, one character a byte.</summary>
internal static class Ascii
{
    public const char Nul = '\x00';
    public const char Soh = '\x01';
    public const char Stx = '\x02';
    public const char Etx = '\x03';
    public const char Eot = '\x04';
    public const char Enq = '\x05';
    public const char Ack = '\x06';
    public const char Dc1 = '\x11';
    public const char Dc3 = '\x13';
    public const char Nak = '\x15';
    public const char Etb = '\x17';
    public const char Gs = '\x1D';
    public const char Del = '\x7F';

    public static void Send(this IBufferWriter<byte> output, string text) => output.Write(Encoding.Latin1.GetBytes(text));

    public static bool IsNumber(string text, int maxDigits) => text.Length > 0 && text.Length <= maxDigits && text.All(char.IsAsciiDigit);

    public static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    public static string Digits(int value, int width, char pad = '0') => value.ToString(CultureInfo.InvariantCulture).PadLeft(width, pad);
}
