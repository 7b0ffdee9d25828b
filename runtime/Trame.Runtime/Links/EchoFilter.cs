using System.Runtime.InteropServices;

namespace Trame.Links;

/// <summary>Takes exact copies of what was sent out of what is received. It has no I/O and no clock.</summary>
internal sealed class EchoFilter
{
    private const int MaxAwaitedWrites = 1024;
    private const int MaxAwaitedBytes = 64 * 1024;

    // An echo can follow other bytes: the tail of an answer, or a glitch when the driver turns on. After this many it is not coming.
    private const int MaxBytesAhead = 512;

    private readonly List<byte[]> _awaited = [];

    // The first _cleared bytes are data. The rest are held, because they are how an awaited echo starts.
    private readonly List<byte> _received = [];
    private int _cleared;
    private int _awaitedBytes;
    private int _bytesAhead;

    public bool IsAwaiting => _awaited.Count > 0;

    public void Sent(ReadOnlySpan<byte> bytes)
    {
        while (IsAwaiting && (_awaited.Count == MaxAwaitedWrites || _awaitedBytes + bytes.Length > MaxAwaitedBytes))
        {
            Forget(1);
        }

        _awaited.Add(bytes.ToArray());
        _awaitedBytes += bytes.Length;
        _bytesAhead = 0;
    }

    /// <summary>Takes bytes from the line. When they are whole, no echo continues past them.</summary>
    public void Received(ReadOnlySpan<byte> bytes, bool areWhole)
    {
        _received.AddRange(bytes);
        while (IsAwaiting && _cleared < _received.Count)
        {
            int match = FindMatch(areWhole);
            if (match < 0)
            {
                _cleared++;
                _bytesAhead++;
                if (_bytesAhead > MaxBytesAhead)
                {
                    Forget(_awaited.Count);
                }
            }
            else if (_awaited[match].Length > _received.Count - _cleared)
            {
                // It is only the start of an echo so far.
                return;
            }
            else
            {
                // Echoes keep their order, so those of earlier writes were damaged or lost.
                _received.RemoveRange(_cleared, _awaited[match].Length);
                Forget(match + 1);
            }
        }

        _cleared = _received.Count;
    }

    /// <summary>Notes a gap in the input. What was held is data, but an echo may still follow a glitch.</summary>
    public void Interrupt() => Received([], areWhole: true);

    /// <summary>Awaits no more echoes: what was held is data after all.</summary>
    public void GiveUp()
    {
        Interrupt();
        Forget(_awaited.Count);
    }

    public int Take(Span<byte> buffer)
    {
        int count = Math.Min(_cleared, buffer.Length);
        CollectionsMarshal.AsSpan(_received)[..count].CopyTo(buffer);
        _received.RemoveRange(0, count);
        _cleared -= count;
        return count;
    }

    private int FindMatch(bool mustBeWhole)
    {
        ReadOnlySpan<byte> held = CollectionsMarshal.AsSpan(_received)[_cleared..];
        for (int i = 0; i < _awaited.Count; i++)
        {
            if (held.StartsWith(_awaited[i]) || (!mustBeWhole && _awaited[i].AsSpan().StartsWith(held)))
            {
                return i;
            }
        }

        return -1;
    }

    private void Forget(int writes)
    {
        for (int i = 0; i < writes; i++)
        {
            _awaitedBytes -= _awaited[i].Length;
        }

        _awaited.RemoveRange(0, writes);
    }
}
