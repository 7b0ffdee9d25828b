namespace Trame.Devices;

/// <summary>Keeps the bytes since the last frame, to give those that turn out to be a whole line and no request.</summary>
internal sealed class BadLines(IReadOnlyList<ByteString> terminators)
{
    private const int LongestLine = 1024;

    private readonly FrameBuffer _heard = new();

    public void Add(byte value)
    {
        _heard.Append([value]);
        _heard.Skip(_heard.Length - LongestLine);
    }

    public void Forget() => _heard.Clear();

    /// <summary>For when the reader is between two frames. A line end alone, or bytes that a silence ended, are no line.</summary>
    public ByteString? Take()
    {
        ReadOnlySpan<byte> heard = _heard.Span;
        int start = heard.IndexOfAnyExcept((byte)'\r', (byte)'\n');
        ByteString? line = start >= 0 && IsLine(heard) ? new ByteString(heard[start..]) : default(ByteString?);
        Forget();
        return line;
    }

    public bool IsLine(ReadOnlySpan<byte> bytes)
    {
        foreach (ByteString terminator in terminators)
        {
            if (bytes.EndsWith(terminator.Span))
            {
                return true;
            }
        }

        return false;
    }
}
