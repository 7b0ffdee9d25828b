using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Trame.Codecs;

/// <summary>For generated code: one thing that a decoder expects, and the results that say it was not met.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Expectation(
    string field,
    string expected,
    string? clause = null,
    bool isSecret = false,
    ChecksumFormat? checksum = null
)
{
    internal string Field { get; } = field;

    internal string Expected { get; } = expected;

    internal string? Clause { get; } = clause;

    internal bool IsSecret { get; } = isSecret;

    internal ChecksumFormat? Checksum { get; } = checksum;

    internal Expectation AsSecret() => new(Field, Expected, Clause, isSecret: true, Checksum);

    internal Expectation With(ChecksumFormat format) => new(Field, Expected, Clause, IsSecret, format);

    /// <summary>The byte at <paramref name="at"/> is wrong, or the input ends there.</summary>
    /// <param name="source">The input.</param>
    /// <param name="at">The offset.</param>
    /// <param name="isFinal">Whether no more input can come.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public DecodeResult Missed(ReadOnlySpan<byte> source, int at, bool isFinal) =>
        at < source.Length
            ? new(at, this, new(EvidenceKind.Byte, source[at], Length: 1))
            : new(source.Length, this, new(isFinal ? EvidenceKind.End : EvidenceKind.NotYet));

    /// <summary>The bytes from <paramref name="start"/> to <paramref name="end"/> are well formed, and their value is not allowed.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public DecodeResult Refused(ReadOnlySpan<byte> source, int start, int end) =>
        new(start, this, Evidence.Of(EvidenceKind.Value, source[start..end]));

    /// <summary>A length, a count or a binary number is not allowed.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public DecodeResult Counted(int at, long found) => new(at, this, new(EvidenceKind.Count, (ulong)found));

    /// <summary>The checksum at <paramref name="at"/> is not <paramref name="computed"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public DecodeResult WrongChecksum(ReadOnlySpan<byte> source, int at, uint computed) =>
        new(at, this, Evidence.Of(EvidenceKind.Checksum, source.Slice(at, Checksum?.Width ?? 0)) with { Computed = computed });
}
