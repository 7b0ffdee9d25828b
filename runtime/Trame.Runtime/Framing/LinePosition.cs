namespace Trame.Framing;

/// <summary>Follows the bytes that are no frame, to know when a frame without a start marker may begin again.</summary>
internal sealed class LinePosition(IReadOnlyList<ByteString> terminators, ByteString fill)
{
    private byte? _previous;
    private int _claimed;

    /// <summary>False inside a bad line, whose tail could look like a frame.</summary>
    public bool IsAtStart { get; private set; } = true;

    public bool HasTerminators => terminators.Count > 0;

    /// <summary>A frame has ended, or the line was silent.</summary>
    public void Restart() => (IsAtStart, _previous, _claimed) = (true, null, 0);

    /// <summary>Fill, or a line end that is left over, such as the LF of a device that sends CR LF for CR.</summary>
    public bool IsBlank(byte value) => value is (byte)'\r' or (byte)'\n' || fill.Span.Contains(value);

    /// <summary>Notes why the bytes from here are no frame. With only its checksum wrong, a frame's data holds no terminator.</summary>
    public void Refuse(in DecodeResult failure)
    {
        if (failure.ExpectedChecksum is { } checksum)
        {
            _claimed = Math.Max(_claimed, failure.Offset + checksum.Length);
        }
    }

    public void Pass(byte value)
    {
        bool staysAtStart = IsAtStart && IsBlank(value);
        IsAtStart = staysAtStart || (_claimed == 0 && EndsLine(value));
        _claimed = IsAtStart ? 0 : Math.Max(_claimed - 1, 0);
        _previous = value;
    }

    private bool EndsLine(byte value)
    {
        ReadOnlySpan<byte> last = _previous is { } previous ? [previous, value] : [value];
        for (int i = 0; i < terminators.Count; i++)
        {
            if (last.EndsWith(terminators[i].Span))
            {
                return true;
            }
        }

        return false;
    }
}
