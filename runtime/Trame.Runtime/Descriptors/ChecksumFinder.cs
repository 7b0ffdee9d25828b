namespace Trame.Descriptors;

/// <summary>
/// Finds and mends checksums with the generated decoder alone, which says where a wrong one stands and what it should be.
/// </summary>
internal static class ChecksumFinder
{
    /// <summary>How far from the end of a frame its last checksum is looked for.</summary>
    private const int Reach = 300;
    private const int MostChecksums = 256;

    /// <summary>Where the last checksum of a sound frame stands.</summary>
    public static Range? Locate(TypeDescriptor type, ReadOnlySpan<byte> frame)
    {
        byte[] damaged = frame.ToArray();
        for (int at = damaged.Length - 1; at >= Math.Max(0, damaged.Length - Reach); at--)
        {
            if (Covering(type, damaged, at) is { } place)
            {
                return place;
            }
        }

        return null;
    }

    /// <summary>Where the checksum stands that notices a change of one byte of a sound frame, if one is the first to.</summary>
    public static Range? Covering(TypeDescriptor type, byte[] frame, int at)
    {
        frame[at] ^= 1;
        DecodeResult result = type.TryDecode(frame, out _);
        frame[at] ^= 1;
        return result.ExpectedChecksum is { } checksum ? result.Offset..(result.Offset + checksum.Length) : null;
    }

    /// <summary>Makes the checksums of a frame right, in place, and gives what decoding it then does.</summary>
    public static DecodeResult Repair(TypeDescriptor type, Span<byte> frame, out MessageValue? value)
    {
        DecodeResult result = type.TryDecode(frame, out value);
        for (int round = 0; round < MostChecksums; round++)
        {
            if (result.ExpectedChecksum is not { } checksum || result.Offset + checksum.Length > frame.Length)
            {
                break;
            }

            checksum.CopyTo(frame[result.Offset..]);
            result = type.TryDecode(frame, out value);
        }

        return result;
    }

    /// <summary>A copy of a sound frame whose checksum is wrong, and well formed if it can be. Null when it has none.</summary>
    /// <param name="type">Its type.</param>
    /// <param name="frame">Its bytes.</param>
    /// <param name="turn">Which byte of the checksum is changed, counting round from the last.</param>
    public static byte[]? Spoil(TypeDescriptor type, byte[] frame, int turn = 0)
    {
        if (Locate(type, frame) is not { } place)
        {
            return null;
        }

        byte[] spoiled = [.. frame];
        int width = place.End.Value - place.Start.Value;
        ref byte wrong = ref spoiled[place.End.Value - 1 - (turn % width)];

        // With its low bit flipped a digit is still one, but A and F would be no hex digits.
        bool isHexLetter = char.IsAsciiHexDigit((char)wrong) && !char.IsAsciiDigit((char)wrong);
        wrong = isHexLetter ? (byte)'0' : (byte)(wrong ^ 1);
        return spoiled;
    }
}
