using System.Buffers;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Text;

namespace Trame.Codecs;

/// <summary>For generated code: text and bytes, as runs over an alphabet.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Runs
{
    /// <summary>Makes an alphabet from ranges, each written as first, hyphen, last.</summary>
    public static SearchValues<byte> Bytes(string ranges) => SearchValues.Create(Encoding.Latin1.GetBytes(Alphabets.MembersOf(ranges)));

    /// <inheritdoc cref="Bytes"/>
    public static SearchValues<char> Characters(string ranges) => SearchValues.Create(Alphabets.MembersOf(ranges).AsSpan());

    /// <summary>Steps over as many bytes of the alphabet as there are, from <paramref name="min"/> to <paramref name="max"/>.</summary>
    /// <remarks>A null alphabet takes any byte. A read that fails leaves <paramref name="at"/> on the byte at fault.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead(ReadOnlySpan<byte> source, ref int at, int min, int max, SearchValues<byte>? alphabet, bool isFinal)
    {
        ReadOnlySpan<byte> window = source.Slice(at, Math.Min(max, source.Length - at));
        int stop = alphabet is null ? -1 : window.IndexOfAnyExcept(alphabet);
        int length = stop < 0 ? window.Length : stop;
        at += length;

        // A run that is not full has ended only if something else follows it, or nothing can.
        return length == max || (length >= min && (isFinal || stop >= 0));
    }

    /// <summary>Whether a text has an allowed length, and only characters of an alphabet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Fits(string? text, int min, int max, SearchValues<char> alphabet) =>
        text is not null && text.Length >= min && text.Length <= max && !text.AsSpan().ContainsAnyExcept(alphabet);

    /// <summary>Whether bytes have an allowed length, and are all of an alphabet. A null alphabet takes any byte.</summary>
    public static bool Fits(ByteString bytes, int min, int max, SearchValues<byte>? alphabet) =>
        bytes.Length >= min && bytes.Length <= max && (alphabet is null || !bytes.Span.ContainsAnyExcept(alphabet));

    /// <summary>Makes a string with one character for each byte.</summary>
    public static string ToText(ReadOnlySpan<byte> bytes) => Encoding.Latin1.GetString(bytes);

    /// <summary>Writes one byte for each character, and gives the offset after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(Span<byte> destination, int at, string text) => at + Encoding.Latin1.GetBytes(text, destination[at..]);

    /// <summary>Writes text padded to a width, and gives the offset after it.</summary>
    public static int WritePadded(Span<byte> destination, int at, string text, int width, byte pad, bool alignRight)
    {
        destination.Slice(at, width).Fill(pad);
        Write(destination, alignRight ? at + width - text.Length : at, text);
        return at + width;
    }
}
