using Trame.Codecs;
using Trame.Faults;

namespace Trame.Framing;

/// <summary>Finds frames in bytes that are split anywhere, without I/O. Every split of the same bytes gives the same events.</summary>
/// <remarks>Once <see cref="TryRead"/> has given false, it holds less than one frame. It is not thread-safe.</remarks>
public sealed class FrameScanner<T>
{
    /// <summary>Spares a buffer that is fed a byte at a time from growing at each of the first ones.</summary>
    private const int Slack = 256;

    private readonly IFrameDecoder<T> _atLineStart;
    private readonly IFrameDecoder<T> _insideLine;
    private readonly LinePosition? _line;
    private readonly int _maxLength;
    private readonly byte[] _fill;
    private readonly byte[] _flags = [];
    private readonly ILineDecoder<T>? _bursts;
    private readonly NoiseStretch _noise;
    private readonly Expectation _endOfFrame;
    private readonly Queue<FrameEvent<T>> _flushed = new();
    private IFrameDecoder<T> _decoder;
    private byte[] _buffer = [];
    private int _start;
    private int _end;
    private long _bufferOffset;

    /// <summary>The place of a flag that has ended a frame, and is kept since it may open the next.</summary>
    private long _lentFlag = -1;

    internal FrameScanner(IFrameDecoder<T> decoder)
    {
        ArgumentNullException.ThrowIfNull(decoder);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(decoder.MaxLength);
        _decoder = decoder;
        _atLineStart = decoder;
        _insideLine = decoder;
        _maxLength = decoder.MaxLength;
        _fill = decoder.Fill.ToArray();
        _noise = new NoiseStretch(_fill);
        _endOfFrame = new Expectation("frame", RuntimePhrases.FrameOfAtMost.With(_maxLength));
        if (decoder is not ILineDecoder<T> lines)
        {
            return;
        }

        _flags = lines.SharedFlags.Span.ToArray();
        Silence = lines.Silence;
        if (Silence > TimeSpan.Zero)
        {
            // One byte more shows that a burst is too long to be a frame.
            _maxLength++;
            _bursts = lines;
        }
        if (_bursts is not null || lines.Terminators.Count > 0)
        {
            _line = new LinePosition(lines.Terminators, lines.Blanks);
            _insideLine = lines.InsideLine;
        }
    }

    /// <summary>Whether bytes were appended that no event has told of yet: an unfinished frame, or noise whose end is not known.</summary>
    public bool HasPending => _start + (Position == _lentFlag ? 1 : 0) < _end || _noise.Length > 0 || _flushed.Count > 0;

    /// <summary>How long a silence ends one of its frames, which <see cref="Flush"/> must then tell of. Zero if none ends so.</summary>
    internal TimeSpan Silence { get; }

    private long Position => _bufferOffset + _start;

    /// <summary>Takes a copy of the next bytes of the input.</summary>
    public void Append(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > _buffer.Length - _end)
        {
            // Room for as much again as is kept, so that moving it costs a constant for each byte.
            int kept = _end - _start;
            long wanted = (2L * kept) + bytes.Length;
            byte[] target = wanted <= _buffer.Length ? _buffer : new byte[Math.Min(wanted + Slack, Array.MaxLength)];
            _buffer.AsSpan(_start, kept).CopyTo(target);
            _buffer = target;
            _bufferOffset = Position;
            _start = 0;
            _end = kept;
        }

        bytes.CopyTo(_buffer.AsSpan(_end));
        _end += bytes.Length;
    }

    /// <summary>
    /// Gives the next frame or stretch of noise. Noise is given once its end is known: at the next frame, or by <see cref="Flush"/>.
    /// </summary>
    /// <returns>False when more bytes are needed.</returns>
    public bool TryRead(out FrameEvent<T> next)
    {
        if (_flushed.Count > 0)
        {
            next = _flushed.Dequeue();
            return true;
        }

        return Scan(isFinal: false, out next);
    }

    /// <summary>
    /// Says that no frame continues past the bytes appended so far, so that <see cref="TryRead"/> tells of them all. More may be appended.
    /// </summary>
    public void Flush()
    {
        while (Scan(isFinal: true, out FrameEvent<T> next))
        {
            _flushed.Enqueue(next);
        }

        if (_noise.Length > 0)
        {
            _flushed.Enqueue(new FrameEvent<T>(_noise.Close()));
        }

        StartLine();
    }

    /// <summary>Forgets every byte and event, and counts offsets from 0 again.</summary>
    public void Reset()
    {
        _bufferOffset = 0;
        _lentFlag = -1;
        _start = 0;
        _end = 0;
        _noise.Clear();
        _flushed.Clear();
        StartLine();
    }

    private bool Scan(bool isFinal, out FrameEvent<T> next)
    {
        while (_start < _end)
        {
            var window = new ReadOnlySpan<byte>(_buffer, _start, Math.Min(_end - _start, _maxLength));
            if (Position == _lentFlag && window is [var flag, var after, ..] && after == flag)
            {
                _start++;
                continue;
            }

            DecodeResult result = TryDecode(window, isFinal, out T frame);
            int length = result.Consumed;
            if (length > 0 && _noise.Length == 0)
            {
                next = new FrameEvent<T>(frame, Position, length);
                _start += length;
                if (length > 1 && IsFlag(window[length - 1]))
                {
                    _start--;
                    _lentFlag = Position;
                }
                StartLine();
                return true;
            }

            if (!isFinal && result.Status == DecodeStatus.NeedMoreData && window.Length < _maxLength)
            {
                break;
            }

            // What ends the noise is decoded again by the next call.
            if (length > 0 || !TrySkip(window, result))
            {
                next = new FrameEvent<T>(_noise.Close());
                return true;
            }
        }

        next = default;
        return false;
    }

    private DecodeResult TryDecode(ReadOnlySpan<byte> window, bool isFinal, out T frame) =>
        isFinal && _bursts is not null && _decoder == _atLineStart
            ? _bursts.TryDecodeBurst(window, out frame)
            : _decoder.TryDecode(window, out frame);

    /// <summary>Passes a byte at which no frame could be read, and those after it that start none, unless the noise ends here.</summary>
    private bool TrySkip(ReadOnlySpan<byte> window, DecodeResult error)
    {
        if (_noise.Length == 0 && (IsFill(window[0]) || IsIdleFlag(window, error)))
        {
            _start++;
            return true;
        }

        // A frame of no bytes, or one that is still not whole at its longest, would stall the scanner.
        if (error.IsSuccess || (error.Status == DecodeStatus.NeedMoreData && window.Length == _maxLength))
        {
            error = _endOfFrame.Missed(window, error.Offset, isFinal: true);
        }

        // Each bad line is a stretch of its own.
        if (_noise.Length > 0 && _line is { IsAtStart: true } && !_line.IsBlank(window[0]))
        {
            return false;
        }

        if (_noise.Length == 0)
        {
            _noise.Open(Position, error);
        }

        bool isStart = IsStart(window[..1]);
        bool isDamagedFrame = isStart && !IsFill(window[0]) && IsMoreThanStrayStart(window, error);
        if (_noise.Room == 0 || (isDamagedFrame && _noise.EndsBeforeDamagedFrame()))
        {
            return false;
        }

        if (isDamagedFrame)
        {
            _noise.NoteDamagedFrame(error);
        }

        if (isStart)
        {
            _noise.NoteStart();
        }

        SkipToNextStart(error);
        return true;
    }

    /// <summary>Only one byte is given up at a start, because a good frame may begin inside the bad one.</summary>
    private void SkipToNextStart(in DecodeResult error)
    {
        ReadOnlySpan<byte> rest = _buffer.AsSpan(_start, Math.Min(_end - _start, _noise.Room));
        int nextStart = _decoder.IndexOfStart(rest[1..]);
        int count = nextStart < 0 ? rest.Length : nextStart + 1;
        if (_line is not null)
        {
            count = PassWithinLine(_line, rest[..count], error);
        }

        _noise.Add(rest[..count]);
        _start += count;
    }

    /// <summary>Passes bytes up to the end of their line, and gives how many those were.</summary>
    private int PassWithinLine(LinePosition line, ReadOnlySpan<byte> bytes, in DecodeResult error)
    {
        line.Refuse(error);
        int count = 0;
        do
        {
            line.Pass(bytes[count++]);
        } while (count < bytes.Length && !line.IsAtStart);

        _decoder = line.IsAtStart ? _atLineStart : _insideLine;
        return count;
    }

    private void StartLine()
    {
        if (_line is not null)
        {
            _line.Restart();
            _decoder = _atLineStart;
        }
    }

    // A start byte with another start, fill or nothing after it is more likely a checksum or line noise than a frame.
    private bool IsMoreThanStrayStart(ReadOnlySpan<byte> window, DecodeResult error)
    {
        if (error.Offset != 1)
        {
            return error.Offset > 1;
        }

        return window.Length > 1 && !IsStart(window[1..2]) && !IsFill(window[1]);
    }

    private bool IsStart(ReadOnlySpan<byte> oneByte) => _decoder.IndexOfStart(oneByte) == 0;

    /// <summary>A flag that opens no frame is how such a line idles.</summary>
    private bool IsIdleFlag(ReadOnlySpan<byte> window, in DecodeResult error) =>
        IsFlag(window[0]) && (error.Offset <= 1 || window[1] == window[0]);

    private bool IsFlag(byte value) => _flags.Length > 0 && _flags.AsSpan().Contains(value);

    private bool IsFill(byte value) => _fill.AsSpan().Contains(value);
}
