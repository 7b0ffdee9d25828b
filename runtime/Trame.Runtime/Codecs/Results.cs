using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Trame.Faults;

namespace Trame.Codecs;

/// <summary>For generated code: makes and combines decode results.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Results
{
    private static readonly Expectation End = new("end", RuntimePhrases.NothingMore);
    private static readonly Expectation Silence = new("end", RuntimePhrases.Silence);

    /// <summary>A value was read, up to <paramref name="at"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DecodeResult Done(int at) => new(at);

    /// <summary>Of an attempt that was given up and a later failure, the one that explains more.</summary>
    public static DecodeResult Furthest(in DecodeResult earlier, in DecodeResult later)
    {
        if (earlier.IsSuccess || later.Status == DecodeStatus.NeedMoreData)
        {
            return later;
        }

        // A value that was well formed but refused says more than "something else was expected here".
        bool wellFormed = earlier.Kind is EvidenceKind.Value or EvidenceKind.Count or EvidenceKind.Checksum;
        return earlier.Offset > later.Offset || (earlier.Offset == later.Offset && wellFormed) ? earlier : later;
    }

    /// <summary>A failure inside a region, told in terms of the whole input: where the region ended, the input may hold a byte.</summary>
    public static DecodeResult Within(ReadOnlySpan<byte> source, in DecodeResult result) =>
        result is { Kind: EvidenceKind.End, Expectation: { } expectation }
            ? expectation.Missed(source, result.Offset, isFinal: true)
            : result;

    /// <summary>A failure among the bytes that a length gives. If they were too few or too many, it is that length's.</summary>
    public static DecodeResult Sized(in DecodeResult result, in DecodeResult wrongLength) =>
        result.Kind == EvidenceKind.End || result.Expectation?.Allowed == RuntimePhrases.NothingMore ? wrongLength : result;

    /// <summary>For a frame that a silence ends: bytes that are a whole one may go on, until the input has ended.</summary>
    public static DecodeResult UntilSilence(ReadOnlySpan<byte> source, bool isFinal, in DecodeResult result) =>
        result.IsSuccess && !isFinal ? AwaitSilence(source) : result;

    /// <summary>For a binary type: the same result, which shows its bytes in hex.</summary>
    public static DecodeResult InHex(in DecodeResult result) => result.IsSuccess ? result : result.InHex();

    /// <summary>Gives the one value that fills <paramref name="source"/>, or throws.</summary>
    public static T Require<T>(string type, ReadOnlySpan<byte> source)
        where T : IMessage<T>
    {
        DecodeResult result = Whole(source, T.TryDecode(source, out T value));
        return result.IsSuccess ? value : throw new DecodeException(type, T.Traits.IsBinary ? InHex(result) : result);
    }

    /// <summary>Turns a success that left bytes over into a failure.</summary>
    public static DecodeResult Whole(ReadOnlySpan<byte> source, in DecodeResult result) =>
        result.IsSuccess && result.Consumed < source.Length ? End.Missed(source, result.Consumed, isFinal: true) : result;

    /// <summary>Throws out of line, so that an encoder stays small.</summary>
    [DoesNotReturn]
    public static void ThrowInvalid(string type, List<Violation> violations) => throw new EncodeException(type, violations);

    internal static DecodeResult AwaitSilence(ReadOnlySpan<byte> source) => Silence.Missed(source, source.Length, isFinal: false);
}
