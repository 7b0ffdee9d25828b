using Trame.Commands;
using Trame.Descriptors;
using Trame.Framing;
using Trame.Links;

namespace Trame.Devices;

/// <summary>A port under the default procedure. It reads the line as a client does, so the tail of a bad line is no command.</summary>
internal sealed class FramePort : DevicePort
{
    private static readonly TimeSpan TalkInterval = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan CharacterTimeout = TimeSpan.FromMilliseconds(100);

    /// <summary>A device that answers bad lines reads up to a line's end, however slowly it is typed.</summary>
    private static readonly TimeSpan TypingTimeout = TimeSpan.FromMinutes(1);

    private readonly IReadOnlyList<byte[]> _talk;
    private readonly Carriage _requests;
    private readonly Carriage _answers;
    private readonly Vocabulary _vocabulary;
    private readonly LineReader _reader;
    private readonly BadLines? _badLines;
    private readonly Deadline _nextTalk;
    private readonly TimeSpan _ending;
    private int _nextTalked;

    /// <param name="device">The device.</param>
    /// <param name="talk">What it sends in turn, of its own accord.</param>
    public FramePort(SimulatedDevice device, IReadOnlyList<byte[]> talk)
        : base(device)
    {
        _talk = talk;
        _requests = new Carriage(Protocol.RequestCarrier, device.Settings);
        _answers = new Carriage(Protocol.AnswerCarrier, device.Settings);
        _vocabulary = new Vocabulary([.. RequestFrames(Protocol).Select(Form.Of)], [.. device.Responder.OddBytes.Select(Form.Of)]);

        // Only true frames say how a line ends, and not the odd bytes that a scenario sends.
        IReadOnlyList<ByteString> terminators = new Vocabulary(_vocabulary.Likely, []).Terminators;
        bool readsLines = device.Responder.TakesBadLines && Protocol.RequestCarrier is null && terminators.Count > 0;
        TimeSpan timeout = readsLines ? TypingTimeout : CharacterTimeout;
        _reader = new LineReader(new SilenceWatch(device.Time, timeout) { Timeout = timeout }, terminators, Protocol.Fill);
        _ending = FrameEnds.SilenceOf(RequestFrames(Protocol));
        StandOn(line: default);
        _badLines = readsLines ? new BadLines(terminators) : null;
        _nextTalk = new Deadline(device.Time);
        _nextTalk.Set(talk.Count > 0 ? TimeSpan.Zero : null);
    }

    protected override TimeSpan? OwnWakeIn => _reader.WakeIn ?? _nextTalk.Remaining;

    /// <summary>Where a silence ends a request, the speed of the line tells how long a gap inside one can be.</summary>
    public void StandOn(LineProperties line)
    {
        SilenceWatch watch = _reader.Watch;
        if (_ending > TimeSpan.Zero)
        {
            watch.Pause = line.SilenceOfAtLeast(_ending);
            watch.Timeout = watch.Timeout > watch.Pause ? watch.Timeout : watch.Pause;
        }
    }

    public override void EndOfDatagram() => _reader.Watch.End();

    public override void Answer(Incoming request, ByteString content)
    {
        CommandDescriptor? command = request.Request is { } asked ? new Protocol(Protocol).Identify(asked) : null;
        decimal? number = request.Number ?? SequenceField.Read(command?.Request, request.Request.GetValueOrDefault());
        TypeDescriptor? type = number is null ? null : command?.AnswerIn(content)?.Type;
        Write(_answers.Wrap(content, type, number));
    }

    protected override void SendInCarrier(ByteString content) => Write(_answers.Wrap(content));

    protected override void Hear(ReadOnlySpan<byte> bytes)
    {
        // A silence may have ended a line since the last bytes came.
        TakeAll();
        if (_badLines is null)
        {
            _reader.Append(bytes);
            TakeAll();
            return;
        }

        // The reader does not say where a bad line ends, so it is watched at each byte.
        foreach (byte value in bytes)
        {
            _badLines.Add(value);
            _reader.Append([value]);
            TakeAll();
        }
    }

    protected override void Advance()
    {
        _reader.Watch.Wake();
        TakeAll();
        if (_nextTalk.IsDue)
        {
            Write(_talk[_nextTalked]);
            _nextTalked = (_nextTalked + 1) % _talk.Count;
            _nextTalk.Set(TalkInterval);
        }
    }

    private static IEnumerable<TypeDescriptor> RequestFrames(ProtocolDescriptor protocol)
    {
        if (protocol.RequestCarrier is { } carrier)
        {
            return [carrier.Frame];
        }

        IEnumerable<TypeDescriptor> requests = protocol.Commands.Select(command => command.Request).Where(type => type.IsFrame);
        return protocol.Commands.Count > 0 ? requests : protocol.FramesFrom(Sender.Host);
    }

    private void TakeAll()
    {
        while (_reader.Read(_vocabulary) is { } piece)
        {
            if (!piece.IsDamage)
            {
                _badLines?.Forget();
                Device.Responder.Take(IncomingOf(piece));
            }
        }

        if (_reader.WakeIn is null && _badLines?.Take() is { } line)
        {
            Device.Responder.Take(new Incoming(this, line, Request: null) { IsBadLine = true });
        }
    }

    private Incoming IncomingOf(Piece piece)
    {
        if (piece.Sightings[0].Value is not { } frame)
        {
            return new Incoming(this, piece.Bytes, Request: null) { IsBadLine = _badLines?.IsLine(piece.Bytes.Span) == true };
        }

        return Protocol.RequestCarrier is null
            ? new Incoming(this, piece.Bytes, piece.Bytes)
            : new Incoming(this, piece.Bytes, _requests.ContentFor(frame), frame.Type.Sequence?.In(frame));
    }
}
