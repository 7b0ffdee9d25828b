using System.Text;

namespace Trame.Text;

/// <summary>A window that moves over the characters of a capture, and knows their lines and columns.</summary>
internal sealed class HexCaptureText(Stream input)
{
    /// <summary>The most characters that a form may leave unread when it asks for more.</summary>
    public const int MaxUnread = 4096;

    private const int ReadSize = 16 * 1024;
    private const int Lookahead = 8;
    private const int EncodingSample = 8;

    private readonly byte[] _bytes = new byte[ReadSize];
    private readonly char[] _characters = new char[MaxUnread + ReadSize + Lookahead];
    private Decoder? _decoder;
    private int _start;
    private int _end;
    private LineAndColumn _origin;

    public ReadOnlySpan<char> Unread => _characters.AsSpan(_start, _end - _start);

    /// <summary>Whether the input ends with <see cref="Unread"/>.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>How many unread characters can be judged now, since what they could be part of is wholly in the window.</summary>
    public int Settled
    {
        get
        {
            int tail = Math.Max(Unread.Length - Lookahead, 0);
            return IsComplete ? Unread.Length : tail + Unread[tail..].LastIndexOfAny('\r', '\n') + 1;
        }
    }

    public void Advance(int count) => _start += count;

    public void ReadMore()
    {
        _origin = _origin.After(_characters.AsSpan(0, _start));
        Unread.CopyTo(_characters);
        _end -= _start;
        _start = 0;

        // The first read takes enough to tell the encoding.
        int count = input.ReadAtLeast(_bytes, _decoder is null ? EncodingSample : 1, throwOnEndOfStream: false);
        int markLength = 0;
        _decoder ??= TextEncodings.Detect(_bytes.AsSpan(0, count), out markLength).GetDecoder();
        IsComplete = count == 0;
        Span<char> added = _characters.AsSpan(_end);
        int decoded = _decoder.GetChars(_bytes.AsSpan(markLength..count), added, flush: IsComplete);
        added = added[..decoded];
        _end += decoded;

        // No-break spaces come with text that is pasted from a document.
        added.Replace('\u00A0', ' ');
        added.Replace('\u2007', ' ');
        added.Replace('\u202F', ' ');
    }

    /// <summary>An error at an index of <see cref="Unread"/>. A negative one reaches back along the same line.</summary>
    public FormatException Error(long index, FormattableString cause)
    {
        LineAndColumn place = _origin.After(_characters.AsSpan(0, _start + (int)Math.Max(index, 0)));
        long line = Math.Max(place.Returns, place.Feeds) + 1;
        long column = place.Column + Math.Min(index, 0) + 1;
        string sentence = FormattableString.Invariant(cause);
        return new FormatException(FormattableString.Invariant($"Line {line}, column {column}: {sentence}"));
    }

    public FormatException NotHex(long index, char character) => Error(index, $"{Describe(character)} is not a hex digit.");

    /// <summary>Names a character in a way that is safe to print.</summary>
    public static string Describe(char character) =>
        character is > ' ' and <= '~' ? $"'{character}'" : FormattableString.Invariant($"U+{(int)character:X4}");

    // Both line ends are counted, and the larger count is right for LF, CR LF and CR alike.
    private readonly record struct LineAndColumn(long Returns, long Feeds, long Column)
    {
        public LineAndColumn After(ReadOnlySpan<char> text)
        {
            int lastEnd = text.LastIndexOfAny('\r', '\n');
            long column = lastEnd < 0 ? Column + text.Length : text.Length - lastEnd - 1;
            return new LineAndColumn(Returns + text.Count('\r'), Feeds + text.Count('\n'), column);
        }
    }
}
