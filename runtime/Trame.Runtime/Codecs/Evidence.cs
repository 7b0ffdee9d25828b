using System.Buffers.Binary;
using Trame.Faults;

namespace Trame.Codecs;

/// <summary>What a decoder found, copied out of the input without allocating.</summary>
internal readonly record struct Evidence(EvidenceKind Kind, ulong Value = 0, byte Length = 0, uint Computed = 0)
{
    private const int Kept = sizeof(ulong);

    /// <summary>Whether the bytes are shown in hex.</summary>
    public bool IsBinary { get; init; }

    public static Evidence Of(EvidenceKind kind, ReadOnlySpan<byte> found)
    {
        ulong packed = 0;
        for (int i = Math.Min(found.Length, Kept) - 1; i >= 0; i--)
        {
            packed = (packed << 8) | found[i];
        }

        // A length of one more than is kept says that there was more.
        return new Evidence(kind, packed, (byte)Math.Min(found.Length, Kept + 1));
    }

    /// <summary>The fault that this is where <paramref name="expectation"/> held.</summary>
    public Fault Against(Expectation expectation, int offset)
    {
        Fault fault = Kind switch
        {
            EvidenceKind.NotYet => RuntimeFaults.Unfinished.With(expectation.Allowed),
            EvidenceKind.End => RuntimeFaults.CutShort.With(expectation.Allowed),
            EvidenceKind.Byte => RuntimeFaults.WrongByte.With(expectation.Allowed, Found(expectation)),
            EvidenceKind.Value => RuntimeFaults.WrongValue.With(expectation.Allowed, Found(expectation)),
            EvidenceKind.Count => RuntimeFaults.WrongNumber.With(expectation.Allowed, Found(expectation)),
            _ => RuntimeFaults.WrongChecksum.With(RightChecksum(expectation), Found(expectation)),
        };
        var place = new FaultPlace
        {
            Clause = expectation.Clause,
            Field = expectation.Field,
            Offset = offset,
        };
        return (IsBinary ? fault.InHex() : fault) with { Place = place };
    }

    private object RightChecksum(Expectation expectation)
    {
        if (expectation.Checksum is not { } format)
        {
            return expectation.Allowed;
        }

        // A checksum gives away some bits of what it covers.
        return expectation.IsSecret ? RuntimePhrases.RightChecksum : format.Render(Computed, Length);
    }

    private object Found(Expectation expectation)
    {
        if (expectation.IsSecret)
        {
            return RuntimePhrases.Secret;
        }

        if (Kind == EvidenceKind.Count)
        {
            return (long)Value;
        }

        if (Length == 0)
        {
            return RuntimePhrases.Nothing;
        }

        Span<byte> unpacked = stackalloc byte[Kept];
        BinaryPrimitives.WriteUInt64LittleEndian(unpacked, Value);
        byte[] kept = unpacked[..Math.Min((int)Length, Kept)].ToArray();
        byte[] onWire = expectation.Checksum?.OnWire(kept) ?? kept;
        return Length > Kept ? RuntimePhrases.LongBytes.With(onWire) : onWire;
    }
}
