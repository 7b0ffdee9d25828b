using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Diagnosis;

/// <summary>
/// A frame whose checksum is wrong. The spec's own recipe is worked out from what its decoder wants, so that no protocol is known here.
/// </summary>
/// <param name="Before">The frame's bytes up to its checksum.</param>
/// <param name="Expected">The checksum that is due, with a character for each byte.</param>
/// <param name="Found">All that came in its place and after.</param>
internal sealed record WrongChecksum(byte[] Before, string Expected, string Found)
{
    /// <summary>Lets a decoder get as far as a checksum that is shorter than it should be, or missing.</summary>
    private static readonly byte[] Padding = new byte[8];

    /// <summary>The first such frame of a type among some bytes.</summary>
    public static WrongChecksum? In(byte[] bytes, TypeDescriptor frame)
    {
        byte[] padded = [.. bytes, .. Padding];
        int start = 0;
        while (start < bytes.Length)
        {
            DecodeResult result = frame.TryDecode(padded.AsSpan(start), out _);
            int at = start + result.Offset;
            if (result.ExpectedChecksum is { } expected && at <= bytes.Length)
            {
                return new WrongChecksum(bytes[start..at], new ByteString(expected).ToText(), new ByteString(bytes.AsSpan(at)).ToText());
            }

            start += result.IsSuccess ? Math.Max(result.Consumed, 1) : 1;
        }

        return null;
    }

    /// <summary>What the device does instead, if one usual slip gives the bytes that it sent.</summary>
    public Fault? Explain()
    {
        if (Found.Trim('\r', '\n').Length == 0)
        {
            return Diagnoses.NoChecksum.With();
        }

        List<Reading> readings = [.. ChecksumForm.All.Select(ReadExpected).OfType<Reading>()];
        IEnumerable<Fault?> slips = [.. readings.Select(Swapped), .. readings.Select(OtherForm), .. readings.Select(OtherRecipe)];
        return slips.FirstOrDefault(slip => slip is not null);
    }

    private Reading? ReadExpected(ChecksumForm form) => form.Read(Expected) is { } value ? new Reading(form, value) : null;

    /// <summary>A shorter checksum than is due must not be the mere start of the characters that were sent for one.</summary>
    private bool WasSent(string checksum)
    {
        bool isCutOut = checksum.Length < Expected.Length && Found.ElementAtOrDefault(checksum.Length) is >= '0' and <= 'z';
        return Found.StartsWith(checksum, StringComparison.Ordinal) && !isCutOut;
    }

    private Fault? OtherForm(Reading due)
    {
        ChecksumForm? used = Array.Find(ChecksumForm.All, form => WasSent(form.Write(due.Value)));
        return used is null ? null : Diagnoses.ChecksumForm.With(used.Name, due.Form.Name);
    }

    /// <summary>The bytes of a wide checksum, or the two characters of a narrow one.</summary>
    private Fault? Swapped(Reading due) => WasSent(due.Form.Write(Enumerable.Reverse(due.Value))) ? Diagnoses.SwappedChecksum.With() : null;

    /// <summary>Only one thing may differ from a recipe that fits the spec, or any wrong byte would find some excuse.</summary>
    private Fault? OtherRecipe(Reading due)
    {
        if (due.Value is not [var value])
        {
            return null;
        }

        List<ChecksumRecipe> used =
        [
            .. ChecksumRecipe.All.Where(recipe => recipe.Of(Before) is { } sum && WasSent(due.Form.WriteByte(sum))),
        ];
        IEnumerable<ChecksumRecipe> right = ChecksumRecipe.All.Where(recipe => recipe.Of(Before) == value);
        return right.SelectMany(own => used.Select(other => Difference(own, other))).FirstOrDefault(slip => slip is not null);
    }

    private Fault? Difference(ChecksumRecipe own, ChecksumRecipe used)
    {
        if (used with { Method = own.Method } == own)
        {
            return Diagnoses.ChecksumMethod.With(used.Method.Name, own.Method.Name);
        }

        int atStart = used.Skipped - own.Skipped;
        int atEnd = used.Trimmed - own.Trimmed;
        if (used.Method != own.Method || used.Mask != own.Mask || Math.Abs(atStart) > 1 || Math.Abs(atEnd) > 1)
        {
            return null;
        }

        ByteString first = new([Before[Math.Min(used.Skipped, own.Skipped)]]);
        ByteString last = new([Before[^(Math.Min(used.Trimmed, own.Trimmed) + 1)]]);
        Phrase?[] slips =
        [
            Slip(atStart, Diagnoses.LeavesOutFirst, Diagnoses.TakesInFirst)?.With(first),
            Slip(atEnd, Diagnoses.LeavesOutLast, Diagnoses.TakesInLast)?.With(last),
        ];
        return Diagnoses.ChecksumRange.With(Phrases.Join(Diagnoses.AndAlso, [.. slips.OfType<Phrase>()]));
    }

    private static Phrase? Slip(int moreLeftOut, Phrase leavesOut, Phrase takesIn) =>
        moreLeftOut switch
        {
            > 0 => leavesOut,
            < 0 => takesIn,
            _ => null,
        };

    /// <summary>The checksum that is due, as one form would mean it.</summary>
    private sealed record Reading(ChecksumForm Form, byte[] Value);
}
