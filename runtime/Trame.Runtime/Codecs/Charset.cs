using System.Buffers;
using System.ComponentModel;
using System.Text;
using System.Text.Unicode;

namespace Trame.Codecs;

/// <summary>For generated code: text in an encoding. Nothing is ever replaced: what the encoding lacks is refused.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Charset
{
    /// <summary>What malformed bytes are read as. No code page has it, and Unicode keeps it out of interchange.</summary>
    private const char Malformed = '\uFFFF';

    private readonly Encoding _encoding;

    /// <param name="codePage">The number by which .NET knows the encoding.</param>
    public Charset(int codePage)
    {
        var marking = new DecoderReplacementFallback(Malformed.ToString());
        _encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage, EncoderFallback.ReplacementFallback, marking)
            ?? Encoding.GetEncoding(codePage, EncoderFallback.ReplacementFallback, marking);
    }

    /// <summary>The offset of the first bytes that are no character, or -1.</summary>
    public int IndexOfMalformed(ReadOnlySpan<byte> bytes)
    {
        if (_encoding is UTF8Encoding)
        {
            return Utf8.IsValid(bytes) ? -1 : WellFormedUtf8(bytes);
        }

        char[] text = ArrayPool<char>.Shared.Rent(_encoding.GetMaxCharCount(bytes.Length));
        int wrong = text.AsSpan(0, _encoding.GetChars(bytes, text)).IndexOf(Malformed);
        int offset = wrong < 0 ? -1 : Math.Min(_encoding.GetByteCount(text.AsSpan(0, wrong)), bytes.Length - 1);
        ArrayPool<char>.Shared.Return(text, clearArray: true);
        return offset;
    }

    /// <summary>The text that well-formed bytes are.</summary>
    public string ToText(ReadOnlySpan<byte> bytes) => _encoding.GetString(bytes);

    /// <summary>Whether a text can be written, in an allowed number of bytes that are all of an alphabet. A null one takes any.</summary>
    public bool Fits(string? text, int min, int max, SearchValues<byte>? alphabet)
    {
        if (text is null || text.Length > max)
        {
            return false;
        }
        byte[] bytes = _encoding.GetBytes(text);
        return Runs.Fits(bytes, min, max, alphabet) && ToText(bytes) == text && IndexOfMalformed(bytes) < 0;
    }

    /// <summary>How many bytes a text takes.</summary>
    public int Measure(string text) => _encoding.GetByteCount(text);

    /// <summary>Writes a text, and gives the offset after it.</summary>
    public int Write(Span<byte> destination, int at, string text) => at + _encoding.GetBytes(text, destination[at..]);

    /// <summary>Writes a text padded to a number of bytes with a character of ASCII, and gives the offset after it.</summary>
    public int WritePadded(Span<byte> destination, int at, string text, int width, byte pad, bool alignRight)
    {
        string padding = new((char)pad, (width - Measure(text)) / Measure(" "));
        return Write(destination, at, alignRight ? padding + text : text + padding);
    }

    internal ByteString ToBytes(string text) => _encoding.GetBytes(text);

    private static int WellFormedUtf8(ReadOnlySpan<byte> bytes)
    {
        int at = 0;
        while (Rune.DecodeFromUtf8(bytes[at..], out _, out int size) == OperationStatus.Done)
        {
            at += size;
        }
        return at;
    }
}
