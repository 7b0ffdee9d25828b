using System.Buffers;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Framing;

namespace Trame.Commands;

/// <summary>
/// Goes on reading frames between two exchanges of the default procedure. It holds the line for the answers that are
/// still owed, and then until the frame under way has ended.
/// </summary>
internal sealed class Bystander : ILineKeeper
{
    private readonly ReplySorter _sorter;
    private readonly Audience _audience;
    private readonly TimeSpan _window;
    private readonly Deadline _late;
    private readonly Deadline _patience;
    private int _owed;
    private long? _heardWhenAsked;

    public Bystander(
        ProtocolDescriptor protocol,
        LineReader reader,
        ReplySorter sorter,
        HostLine line,
        int owed = 0,
        TimeSpan window = default
    )
    {
        Protocol = protocol;
        Reader = reader;
        _sorter = sorter;
        _owed = owed;
        _window = window;
        _audience = line.Audience;
        _late = new Deadline(line.Time);
        _patience = new Deadline(line.Time);
        _late.Set(window);
    }

    public ProtocolDescriptor Protocol { get; }

    public LineReader Reader { get; }

    public TimeSpan? WakeIn => Reader.WakeIn;

    public TimeSpan HoldFor()
    {
        if (_owed > 0 && _late.Remaining is { Ticks: > 0 } late)
        {
            return Reader.WakeIn < late ? Reader.WakeIn.Value : late;
        }

        // Only the frame that is under way now is heard out, or a device that streams would hold the line for ever.
        if (_heardWhenAsked is null)
        {
            _heardWhenAsked = Reader.End;
            _patience.Set(Reader.Watch.Timeout);
        }

        bool isTalking = Reader.Watch.Reached == Silence.None && Reader.IsBusyWithBytesBefore(_heardWhenAsked.Value);
        return isTalking && !_patience.IsDue ? Reader.WakeIn.GetValueOrDefault() : TimeSpan.Zero;
    }

    public void Hear(ReadOnlySpan<byte> bytes, bool isDatagram, IBufferWriter<byte> output)
    {
        // What the last datagram left unread is not continued by this one.
        if (isDatagram)
        {
            ReadAll(isDatagram);
        }

        Reader.Append(bytes);
        ReadAll(isDatagram);
    }

    private void ReadAll(bool hasEnded)
    {
        Reader.Watch.Wake();
        if (hasEnded)
        {
            Reader.Watch.End();
        }

        while (Reader.Read(_sorter.Vocabulary) is { } piece)
        {
            if (_owed > 0 && _sorter.Sort(piece) is Utterance.Awaited)
            {
                _owed--;
                _late.Set(_window);
            }
            else
            {
                _audience.Offer(piece);
            }
        }
    }
}
