using System.Buffers;
using System.Globalization;

namespace Trame.Text;

/// <summary>
/// The output of <c>hexdump -C</c> and <c>xxd</c>: an offset, bytes, and the same bytes as text, with <c>*</c> for repeated lines.
/// </summary>
internal sealed class HexCaptureDump(HexCaptureText text) : HexCaptureForm
{
    private const long MaxRepeatedBytes = 1L << 30;
    private const int ShortestOffset = 4;
    private const int LongestOffset = 16;

    /// <summary>The digits of an offset in the output of plain <c>hexdump</c> and <c>od</c>.</summary>
    private const int OdOffset = 7;
    private const string DumpAdvice = "'hexdump -C' or 'xxd'";

    private static readonly SearchValues<char> HexDigits = SearchValues.Create("0123456789abcdefABCDEF");

    private readonly byte[] _row = new byte[HexCaptureText.MaxUnread / 2];
    private int _rowLength;
    private long _nextOffset = -1;
    private bool _isRepeating;

    /// <summary>
    /// Whether a first line is that of a dump. Throws for one that has offsets in another layout, which would be taken for data.
    /// </summary>
    public static bool Recognises(HexCaptureText text, ReadOnlySpan<char> line)
    {
        int digits = CountDigits(line);
        ReadOnlySpan<char> rest = line[digits..];
        if (digits is < ShortestOffset or > LongestOffset)
        {
            return false;
        }

        bool isSpaceNext = rest is [' ' or '\t', ..];
        bool isXxd = rest is [':', ' ' or '\t', ..];
        if (isXxd || (isSpaceNext && rest.Contains('|')))
        {
            return true;
        }

        // Data comes in groups of one size, so a first group of another is likely an offset.
        int groupDigits = isSpaceNext ? CountDigits(rest.TrimStart()) : 0;
        bool looksLikeOffset = digits == OdOffset || !line[..digits].ContainsAnyExcept('0');
        if (groupDigits == 0 || groupDigits == digits || !looksLikeOffset)
        {
            return false;
        }

        if (groupDigits == 2)
        {
            const string Problem = "the line seems to start with an offset, in an unknown layout";
            throw text.Error(0, $"{Problem}. Remove the offsets, or dump with {DumpAdvice}.");
        }

        throw text.Error(0, $"this looks like plain 'hexdump' or 'od', whose words have their bytes swapped. Dump with {DumpAdvice}.");
    }

    public override int Convert(Span<byte> output)
    {
        int written = 0;
        while (output.Length - written >= _row.Length)
        {
            ReadOnlySpan<char> unread = text.Unread;
            int end = unread.IndexOfAny('\r', '\n');
            ReadOnlySpan<char> line = end < 0 ? unread : unread[..end];
            if (line.Length >= HexCaptureText.MaxUnread)
            {
                throw text.Error(0, $"the line is too long for a dump.");
            }

            bool isAtEnd = unread.IsEmpty && text.IsComplete;
            if (isAtEnd && _isRepeating)
            {
                throw text.Error(0, $"the dump ends with '*', without the offset that tells how long it lasts.");
            }

            bool isLineUnfinished = end < 0 && !text.IsComplete;
            if (isAtEnd || isLineUnfinished)
            {
                return written;
            }

            written += ReadLine(line.TrimEnd(), output[written..], out bool isUsed);
            if (isUsed)
            {
                text.Advance(Math.Min(line.Length + 1, unread.Length));
            }
        }

        return written;
    }

    private static int CountDigits(ReadOnlySpan<char> text)
    {
        int other = text.IndexOfAnyExcept(HexDigits);
        return other < 0 ? text.Length : other;
    }

    private static char AsInTextColumn(byte value) => value is >= (byte)' ' and <= (byte)'~' ? (char)value : '.';

    // The line after a '*' is left unused until the row has been repeated up to its offset.
    private int ReadLine(ReadOnlySpan<char> line, Span<byte> output, out bool isUsed)
    {
        isUsed = true;
        int start = line.Length - line.TrimStart(" \t\uFEFF").Length;
        if (line[start..] is "" or "*")
        {
            _isRepeating |= start < line.Length;
            if (_isRepeating && _rowLength == 0)
            {
                throw text.Error(start, $"'*' follows no line of bytes.");
            }

            return 0;
        }

        int end = start + CountDigits(line[start..]);
        if (!long.TryParse(line[start..end], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out long offset) || offset < 0)
        {
            throw text.Error(start, $"each line of a dump starts with its offset.");
        }

        CheckOffset(offset, start);
        isUsed = !_isRepeating || offset == _nextOffset;
        if (isUsed)
        {
            _isRepeating = false;
            _nextOffset = offset;
            ReadRow(line, end);
        }

        _row.AsSpan(0, _rowLength).CopyTo(output);
        _nextOffset += _rowLength;
        return _rowLength;
    }

    private void CheckOffset(long offset, int at)
    {
        long gap = offset - _nextOffset;
        if (_isRepeating && gap > MaxRepeatedBytes)
        {
            throw text.Error(at, $"the '*' before this line stands for more than the limit of {MaxRepeatedBytes:N0} bytes.");
        }

        // Offset 0 starts another dump in the same file.
        bool follows = _isRepeating ? gap >= 0 && gap % _rowLength == 0 : gap == 0 || offset == 0 || _nextOffset < 0;
        if (!follows)
        {
            throw text.Error(
                at,
                $"the offset is {offset:x8}, but the bytes before it end at {_nextOffset:x8}. A line is missing or was edited."
            );
        }
    }

    private void ReadRow(ReadOnlySpan<char> line, int at)
    {
        // Two spaces end the bytes of xxd, and a bar those of hexdump.
        bool isXxd = line[at..] is [':', ..];
        _rowLength = 0;
        at += isXxd ? 1 : 0;
        while (at < line.Length && (isXxd || line[at] != '|'))
        {
            if (at + 1 < line.Length && char.IsAsciiHexDigit(line[at]) && char.IsAsciiHexDigit(line[at + 1]))
            {
                _row[_rowLength++] = ValueOf(line[at], line[at + 1]);
                at += 2;
            }
            else if (line[at] is not (' ' or '\t'))
            {
                throw char.IsAsciiHexDigit(line[at]) ? text.Error(at, $"this byte has only one hex digit.") : text.NotHex(at, line[at]);
            }
            else if (isXxd && _rowLength > 0 && line[at..] is [' ', ' ', ..] or ['\t', ..])
            {
                CheckTextColumn(line, line.Length - line[at..].TrimStart().Length);
                return;
            }
            else
            {
                at++;
            }
        }
    }

    // Nothing else tells the usual output from that of 'xxd -e' or 'xxd -b'.
    private void CheckTextColumn(ReadOnlySpan<char> line, int at)
    {
        ReadOnlySpan<byte> row = _row.AsSpan(0, _rowLength).Trim((byte)' ');
        bool matches = row.Length == line.Length - at;
        for (int i = 0; matches && i < row.Length; i++)
        {
            matches = line[at + i] == AsInTextColumn(row[i]);
        }

        if (!matches)
        {
            const string Problem = "the text column does not match the bytes. They were edited, or swapped by 'xxd -e'";
            throw text.Error(at, $"{Problem}. Dump with plain 'xxd', or remove the column.");
        }
    }
}
