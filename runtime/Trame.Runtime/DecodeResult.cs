using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using Trame.Codecs;
using Trame.Faults;

namespace Trame;

/// <summary>What came of decoding: done, need more data, or invalid with the place and the cause.</summary>
/// <remarks>Making one allocates nothing; its <see cref="Fault"/> and its text are built when they are asked for.</remarks>
public readonly struct DecodeResult
{
    private const int LengthShift = 8;
    private const ulong BinaryFlag = 1 << 16;
    private const int ComputedShift = 32;

    // Four scalars and no nested struct, which is as much as the JIT keeps in registers.
    private readonly Expectation? _expectation;
    private readonly ulong _found;

    // The rest of the evidence: its kind in the low byte, then its length, whether it is binary, and the computed checksum in the high half.
    private readonly ulong _details;
    private readonly int _position;

    internal DecodeResult(int consumed) => _position = consumed;

    internal DecodeResult(int position, Expectation? expectation, Evidence evidence)
    {
        _position = position;
        _expectation = expectation;
        _found = evidence.Value;
        _details =
            (byte)evidence.Kind
            | ((ulong)evidence.Length << LengthShift)
            | (evidence.IsBinary ? BinaryFlag : 0)
            | ((ulong)evidence.Computed << ComputedShift);
    }

    /// <summary>Which of the three outcomes this is.</summary>
    public DecodeStatus Status
    {
        get
        {
            if (IsSuccess)
            {
                return DecodeStatus.Done;
            }

            return Kind == EvidenceKind.NotYet ? DecodeStatus.NeedMoreData : DecodeStatus.Invalid;
        }
    }

    /// <summary>Whether a value was read.</summary>
    [MemberNotNullWhen(false, nameof(Fault))]
    public bool IsSuccess => _expectation is null;

    /// <summary>How many bytes the value took, or 0 when none was read.</summary>
    public int Consumed => IsSuccess ? _position : 0;

    /// <summary>Where decoding stopped, from the start of the bytes given.</summary>
    public int Offset => _position;

    /// <summary>The field at fault, as the spec names it. Empty on success.</summary>
    public string Field => _expectation?.Field ?? "";

    /// <summary>The clause of the broken rule, where the spec gives one.</summary>
    public string? Clause => _expectation?.Clause;

    /// <summary>What the spec allows at <see cref="Offset"/>. Empty on success.</summary>
    public string Expected => Fault?.Expected?.ToString() ?? "";

    /// <summary>What stands at <see cref="Offset"/>. Empty on success. A secret is never shown.</summary>
    public string Found => Fault?.Found.ToString() ?? "";

    /// <summary>What is wrong, as data, or null on success. It never holds a secret.</summary>
    [JsonIgnore]
    public Fault? Fault => _expectation is null ? null : Evidence.Against(_expectation, _position);

    /// <summary>When a checksum is at fault, the bytes that should stand at <see cref="Offset"/>; otherwise null.</summary>
    public byte[]? ExpectedChecksum =>
        Kind == EvidenceKind.Checksum ? _expectation?.Checksum?.Render(Evidence.Computed, Evidence.Length) : null;

    internal EvidenceKind Kind => (EvidenceKind)(byte)_details;

    internal Expectation? Expectation => _expectation;

    private Evidence Evidence =>
        new(Kind, _found, (byte)(_details >> LengthShift), (uint)(_details >> ComputedShift)) { IsBinary = (_details & BinaryFlag) != 0 };

    /// <summary>The same result for bytes that stood elsewhere: <paramref name="offset"/> replaces <see cref="Offset"/>.</summary>
    public DecodeResult At(int offset) => new(offset, _expectation, Evidence);

    /// <summary>The same result, without a word of what was found.</summary>
    internal DecodeResult Concealed() => _expectation is null ? this : Against(_expectation.AsSecret());

    /// <summary>The same result, which shows its bytes in hex.</summary>
    internal DecodeResult InHex() => new(_position, _expectation, Evidence with { IsBinary = true });

    /// <summary>A result that waits for more, once it is known that none will come.</summary>
    internal DecodeResult CutShort() => new(_position, _expectation, Evidence with { Kind = EvidenceKind.End });

    internal DecodeResult Against(Expectation expectation) => new(_position, expectation, Evidence);

    /// <inheritdoc/>
    public override string ToString() => Fault?.ToString() ?? RuntimePhrases.Decoded.With(_position).ToString();
}
