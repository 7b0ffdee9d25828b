using Trame.Codecs;
using Trame.Descriptors;

namespace Trame.Conformance.Safety;

/// <summary>Reads a number that is out of range as a device may: as an address for all, or with no check.</summary>
internal static class Bounds
{
    private const int MostNumbers = 4;
    private const int WidestNumber = 8;

    /// <summary>A copy of some bytes with each such number brought into range. Null when they have none, or it cannot be done.</summary>
    public static byte[]? Repair(TypeDescriptor type, ReadOnlySpan<byte> bytes)
    {
        byte[]? repaired = null;
        for (int round = 0; round < MostNumbers; round++)
        {
            DecodeResult result = type.TryDecode(repaired ?? bytes, out _);
            string innermostField = result.Field.Split('.')[^1];
            if (result.Kind != EvidenceKind.Value || !HasNumber(type, innermostField))
            {
                break;
            }

            IEnumerable<byte[]> variants = Variants(repaired ?? bytes.ToArray(), result.Offset);
            repaired = variants.FirstOrDefault(variant => GetsPast(type, variant, result.Offset));
            if (repaired is null)
            {
                break;
            }
        }

        return repaired;
    }

    private static bool HasNumber(TypeDescriptor type, string name) => type.Fields.Any(field => IsOrHasNumber(field, name));

    private static bool IsOrHasNumber(FieldDescriptor field, string name) =>
        field.Message is { } inner ? HasNumber(inner, name) : field.Name == name && field.Kind == FieldKind.Number;

    /// <summary>A later fault will do, unless it is a wrong byte, which the variant itself may have put there.</summary>
    private static bool GetsPast(TypeDescriptor type, byte[] bytes, int offset)
    {
        DecodeResult result = type.TryDecode(bytes, out _);
        return result.IsSuccess || (result.Offset > offset && result.Kind != EvidenceKind.Byte);
    }

    /// <summary>
    /// Any value in one place of the number, after zeros in the places before it. They are all one array, changed in turn.
    /// </summary>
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
