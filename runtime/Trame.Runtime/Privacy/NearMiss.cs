using Trame.Descriptors;

namespace Trame.Privacy;

/// <summary>Knows bytes that were meant as a type with a secret, also where a looser type reads them or none does.</summary>
internal static class NearMiss
{
    /// <summary>Fewer bytes could agree with a keyword by chance.</summary>
    private const int ShortestKeyword = 3;

    public static bool OfAny(IEnumerable<TypeDescriptor> types, ReadOnlySpan<byte> bytes)
    {
        foreach (TypeDescriptor type in types.Where(type => type.HoldsSecret))
        {
            DecodeResult result = type.TryDecodeWhole(bytes, out _);
            bool isInSecret = result.Offset > 0 && type.Fields.Any(field => field.IsSecret && field.Name == result.Field);
            bool startsAlike = result.IsSuccess || isInSecret || result.Offset >= ShortestKeyword;
            if (startsAlike && !IsLoose(type, bytes))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a type would take these bytes with another first one, so that it has no keyword to know them by.</summary>
    public static bool IsLoose(TypeDescriptor type, ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty)
        {
            return true;
        }

        byte[][] neighbours =
        [
            [(byte)(bytes[0] - 1), .. bytes[1..]],
            [(byte)(bytes[0] + 1), .. bytes[1..]],
        ];
        return neighbours.Any(neighbour => type.TryDecodeWhole(neighbour, out _).Offset > 0);
    }

    /// <summary>Whether bytes that a type without secrets reads were rather meant as one of those that have some.</summary>
    public static bool IsMisread(TypeDescriptor reader, IEnumerable<TypeDescriptor> types, ReadOnlySpan<byte> bytes) =>
        !reader.HoldsSecret && OfAny(types, bytes) && IsLoose(reader, bytes);
}
