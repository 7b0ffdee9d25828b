using Trame.Codecs;
using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance.Diagnosis;

/// <summary>One of the usual ways to make a checksum of one byte from what stands before it.</summary>
/// <param name="Method">How it is computed.</param>
/// <param name="Skipped">How many bytes at the start are not covered.</param>
/// <param name="Trimmed">How many at the end are not.</param>
/// <param name="Mask">The bits that are kept.</param>
internal sealed record ChecksumRecipe(ChecksumRecipe.Computation Method, int Skipped, int Trimmed, int Mask)
{
    private static readonly Computation[] Methods =
    [
        new(Diagnoses.Xor, bytes => Checksums.Xor(bytes)),
        new(Diagnoses.Sum, bytes => Checksums.Sum(bytes)),
        new(Diagnoses.NegatedSum, bytes => 0u - Checksums.Sum(bytes)),
        new(Diagnoses.InvertedSum, bytes => ~Checksums.Sum(bytes)),
        new(Diagnoses.InvertedXor, bytes => ~Checksums.Xor(bytes)),
    ];

    /// <summary>The likeliest first.</summary>
    public static IReadOnlyList<ChecksumRecipe> All { get; } =
    [
        .. from method in Methods
        from mask in new[] { 0xFF, 0x7F }
        from skipped in Enumerable.Range(0, 3)
        from trimmed in Enumerable.Range(0, 3)
        select new ChecksumRecipe(method, skipped, trimmed, mask),
    ];

    /// <summary>Null when there are too few bytes for it to cover any.</summary>
    public byte? Of(byte[] before) => before.Length > Skipped + Trimmed ? (byte)(Method.Compute(before[Skipped..^Trimmed]) & Mask) : null;

    internal sealed record Computation(Phrase Name, Func<byte[], uint> Compute);
}
