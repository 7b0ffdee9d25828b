using System.ComponentModel;
using System.Runtime.CompilerServices;
using Trame.Faults;

namespace Trame.Codecs;

/// <summary>For generated code: one thing that a decoder expects, and the results that say it was not met.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Expectation(
    string field,
    Phrase expected,
    string? clause = null,
    bool isSecret = false,
    ChecksumFormat? checksum = null
)
{
    /// <summary>An expectation that is stated in words.</summary>
    public Expectation(string field, string expected, string? clause = null, bool isSecret = false, ChecksumFormat? checksum = null)
        : this(field, Phrase.Verbatim(expected), clause, isSecret, checksum) { }

    internal string Field { get; } = field;

    internal Phrase Allowed { get; } = expected;

    internal string? Clause { get; } = clause;

    internal bool IsSecret { get; } = isSecret;

    internal ChecksumFormat? Checksum { get; } = checksum;

    internal Expectation AsSecret() => new(Field, Allowed, Clause, isSecret: true, Checksum);

    internal Expectation With(ChecksumFormat format) => new(Field, Allowed, Clause, IsSecret, format);

    /// <summary>The byte at <paramref name="at"/> is wrong, or the input ends there.</summary>
    /// <param name="source">The input.</param>
    /// <param name="at">The offset.</param>
    /// <param name="isFinal">Whether no more input can come.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public DecodeResult Missed(ReadOnlySpan<byte> source, int at, bool isFinal)
    {
        if (at < source.Length)
        {
            return new DecodeResult(at, this, new Evidence(EvidenceKind.Byte, source[at], Length: 1));
        }

        return new DecodeResult(source.Length, this, new Evidence(isFinal ? EvidenceKind.End : EvidenceKind.NotYet));
    }

    /// <summary>
    /// The bytes from <paramref name="start"/> to <paramref name="end"/> are well formed, and their value is not allowed.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public DecodeResult Refused(ReadOnlySpan<byte> source, int start, int end) =>
        new(start, this, Evidence.Of(EvidenceKind.Value, source[start..end]));

    /// <summary>A length, a count or a binary number is not allowed.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public DecodeResult Counted(int at, long found) => new(at, this, new Evidence(EvidenceKind.Count, (ulong)found));

    /// <summary>The checksum at <paramref name="at"/> is not <paramref name="computed"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public DecodeResult WrongChecksum(ReadOnlySpan<byte> source, int at, uint computed) =>
        WrongChecksum(source, at, at + (Checksum?.Width ?? 0), computed);

    /// <summary>The checksum from <paramref name="start"/> to <paramref name="end"/> is not <paramref name="computed"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public DecodeResult WrongChecksum(ReadOnlySpan<byte> source, int start, int end, uint computed) =>
        new(start, this, Evidence.Of(EvidenceKind.Checksum, source[start..end]) with { Computed = computed });
}
