using Trame.Codecs;
using Trame.Descriptors;

namespace Trame.Conformance.Safety;

/// <summary>Reads a number that is out of range as a device may: as an address for all, or with no check.</summary>
internal static class Bounds
{
    private const int MostNumbers = 4;
    private const int WidestNumber = 8;

    /// <summary>A copy of some bytes with each such number brought into range, or null when they have none or no such copy is found.</summary>
    public static byte[]? Repair(TypeDescriptor type, ReadOnlySpan<byte> bytes)
    {
        byte[]? repaired = null;
        for (int round = 0; round < MostNumbers; round++)
        {
            DecodeResult result = type.TryDecode(repaired ?? bytes, out _);
            if (result.Kind != EvidenceKind.Value || !HasNumber(type, result.Field.Split('.')[^1]))
            {
                break;
            }

            repaired = Variants(repaired ?? bytes.ToArray(), result.Offset)
                .FirstOrDefault(variant => GetsPast(type, variant, result.Offset));
            if (repaired is null)
            {
                break;
            }
        }

        return repaired;
    }

    private static bool HasNumber(TypeDescriptor type, string name) =>
        type.Fields.Any(field =>
            field.Message is { } inner ? HasNumber(inner, name) : field.Name == name && field.Kind == FieldKind.Number
        );

    private static bool GetsPast(TypeDescriptor type, byte[] bytes, int offset) =>
        type.TryDecode(bytes, out _) is var result && (result.IsSuccess || (result.Offset > offset && result.Kind != EvidenceKind.Byte));

    /// <summary>Any value in one place of the number, after zeros in the places before it.</summary>
    private static IEnumerable<byte[]> Variants(byte[] bytes, int offset)
    {
        byte[] variant = [.. bytes];
        for (int at = offset; at < Math.Min(offset + WidestNumber, bytes.Length); at++)
        {
            for (int value = 0; value <= byte.MaxValue; value++)
            {
                variant[at] = (byte)value;
                yield return variant;
            }

            variant[at] = char.IsAsciiHexDigit((char)bytes[at]) ? (byte)'0' : (byte)0;
        }
    }
}
