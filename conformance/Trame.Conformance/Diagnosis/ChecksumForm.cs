using System.Globalization;
using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance.Diagnosis;

/// <summary>A way to write the bytes of a checksum on the line.</summary>
internal sealed record ChecksumForm(Phrase Name, Func<byte, string> WriteByte)
{
    public static readonly ChecksumForm[] All =
    [
        new(Diagnoses.UpperHex, value => value.ToString("X2", CultureInfo.InvariantCulture)),
        new(Diagnoses.LowerHex, value => value.ToString("x2", CultureInfo.InvariantCulture)),
        new(Diagnoses.Nibbles, value => $"{Nibble(value >> 4)}{Nibble(value)}"),
        new(Diagnoses.DecimalDigits, value => value.ToString("D3", CultureInfo.InvariantCulture)),
        new(Diagnoses.RawBytes, value => $"{(char)value}"),
    ];

    public string Write(IEnumerable<byte> checksum) => string.Concat(checksum.Select(WriteByte));

    /// <summary>The bytes that are written so, or null if there are none.</summary>
    public byte[]? Read(string written)
    {
        int width = WriteByte(0).Length;
        int?[] values = [.. written.Chunk(width).Select(part => ValueOf(new string(part)))];
        return values.Contains(null) ? null : [.. values.Select(value => (byte)value.GetValueOrDefault())];
    }

    private static char Nibble(int value) => (char)('0' + (value & 0x0F));

    private int? ValueOf(string written) =>
        Enumerable.Range(0, byte.MaxValue + 1).Cast<int?>().FirstOrDefault(value => WriteByte((byte)value.GetValueOrDefault()) == written);
}
