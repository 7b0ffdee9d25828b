using System.Buffers.Binary;
using System.Globalization;
using Trame.Text;

namespace Trame.Codecs;

/// <summary>What a decoder found, copied out of the input without allocating.</summary>
internal readonly record struct Evidence(EvidenceKind Kind, ulong Value = 0, byte Length = 0, uint Computed = 0)
{
    private const int Kept = sizeof(ulong);

    public static Evidence Of(EvidenceKind kind, ReadOnlySpan<byte> found)
    {
        ulong packed = 0;
        for (int i = Math.Min(found.Length, Kept) - 1; i >= 0; i--)
        {
            packed = (packed << 8) | found[i];
        }

        return new(kind, packed, (byte)Math.Min(found.Length, Kept + 1));
    }

    public string Describe(Expectation expectation)
    {
        if (Kind is EvidenceKind.NotYet or EvidenceKind.End)
        {
            return "the end of the data";
        }

        if (expectation.IsSecret)
        {
            return "something else";
        }

        if (Kind == EvidenceKind.Count)
        {
            return ((long)Value).ToString(CultureInfo.InvariantCulture);
        }

        Span<byte> bytes = stackalloc byte[Kept];
        BinaryPrimitives.WriteUInt64LittleEndian(bytes, Value);
        byte[] found = bytes[..Math.Min((int)Length, Kept)].ToArray();
        return Length == 0 ? "nothing" : Notation.Quote(expectation.Checksum?.OnWire(found) ?? found) + (Length > Kept ? "..." : "");
    }
}
