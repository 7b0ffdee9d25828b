namespace Trame.Devices;

/// <summary>The bytes that a procedure has received and not yet taken.</summary>
public sealed class FrameBuffer
{
    /// <summary>Spares a buffer that is fed a byte at a time from growing at each of the first ones.</summary>
    private const int Slack = 32;

    private byte[] _bytes = [];
    private int _start;
    private int _end;

    /// <summary>The bytes, until the next change.</summary>
    public ReadOnlySpan<byte> Span => _bytes.AsSpan(_start, _end - _start);

    /// <summary>How many there are.</summary>
    public int Length => _end - _start;

    /// <summary>Whether there are none.</summary>
    public bool IsEmpty => _start == _end;

    /// <summary>Adds bytes at the end.</summary>
    public void Append(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > _bytes.Length - _end)
        {
            var larger = new byte[2 * (Length + bytes.Length + Slack)];
            Span.CopyTo(larger);
            _end = Length;
            _start = 0;
            _bytes = larger;
        }

        bytes.CopyTo(_bytes.AsSpan(_end));
        _end += bytes.Length;
    }

    /// <summary>Drops bytes from the start, as many as there are at most.</summary>
    public void Skip(int count)
    {
        _start += Math.Clamp(count, 0, Length);
        if (IsEmpty)
        {
            Clear();
        }
    }

    /// <summary>Drops all bytes.</summary>
    public void Clear()
    {
        _start = 0;
        _end = 0;
    }

    /// <summary>Whether the first byte is one that a frame starts with.</summary>
    public bool Starts<T>()
        where T : IFrame<T> => !IsEmpty && T.IndexOfStart(Span[..1]) == 0;

    /// <summary>Whether the first byte is fill in a frame's protocol.</summary>
    public bool StartsWithFill<T>()
        where T : IFrame<T> => !IsEmpty && T.Fill.Contains(Span[0]);

    /// <summary>Decodes a frame from the start, and drops its bytes if that succeeds.</summary>
    public DecodeResult TryTake<T>(out T frame)
        where T : IFrame<T>
    {
        DecodeResult result = T.TryDecode(Span, out frame);
        Skip(result.Consumed);
        return result;
    }
}
