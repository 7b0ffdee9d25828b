namespace Trame.Framing;

/// <summary>Follows the bytes that are no frame, to know when a frame without a start marker may begin again.</summary>
internal sealed class LinePosition(IReadOnlyList<ByteString> terminators, ByteString fill)
{
    private byte? _previous;

    /// <summary>How many of the next bytes belong to a frame whose checksum is wrong.</summary>
    private int _claimed;
    private bool _awaitsSilence;

    /// <summary>A bit for each terminator that stood at the end of the last bad line. None after a frame or a silence.</summary>
    private ulong _endings;

    /// <summary>False inside a bad line, whose tail could look like a frame.</summary>
    public bool IsAtStart { get; private set; } = true;

    public bool HasTerminators => terminators.Count > 0;

    /// <summary>Whether it is inside a whole frame whose checksum is wrong.</summary>
    public bool IsInsideFrame => _claimed > 0;

    /// <summary>A frame has ended, or the line was silent.</summary>
    public void Restart()
    {
        IsAtStart = true;
        _previous = null;
        _claimed = 0;
        _awaitsSilence = false;
        _endings = 0;
    }

    /// <summary>Says that the bad line is a frame which may hold terminators, so that only a silence ends it.</summary>
    public void AwaitSilence() => _awaitsSilence = true;

    /// <summary>After a bad line, a frame begins only if that line ended as such a frame does, and could not be a part of one.</summary>
    public bool Admits(Form form)
    {
        if (!IsAtStart || _endings == 0)
        {
            return IsAtStart;
        }

        bool mayBeItsTail = form.Frame?.Traits is { HoldsTerminator: true, HasChecksum: false };
        IEnumerable<ByteString> seen = terminators.Where((_, index) => (_endings & (1UL << index)) != 0);
        bool endedAlike = !form.Terminators.Any() || form.Terminators.Intersect(seen).Any();
        return endedAlike && !mayBeItsTail;
    }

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
        ulong endings = _claimed == 0 && !_awaitsSilence ? EndingsAt(value) : 0;
        if (!staysAtStart)
        {
            _endings = endings;
        }
        else if (_endings != 0)
        {
            // The LF after a CR still belongs to the end of the bad line.
            _endings |= endings;
        }

        IsAtStart = staysAtStart || endings != 0;
        _claimed = IsAtStart ? 0 : Math.Max(_claimed - 1, 0);
        _awaitsSilence &= !IsAtStart;
        _previous = value;
    }

    private ulong EndingsAt(byte value)
    {
        ReadOnlySpan<byte> last = _previous is { } previous ? [previous, value] : [value];
        ulong endings = 0;
        for (int i = 0; i < terminators.Count; i++)
        {
            endings |= last.EndsWith(terminators[i].Span) ? 1UL << i : 0;
        }

        return endings;
    }
}
