using System.Buffers;
using Trame.Commands;
using Trame.Conformance.Values;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Framing;

namespace Trame.Conformance.Simulation;

/// <summary>One port of the default simulator. It reads the line as a client does, so the tail of a bad line is no command.</summary>
internal sealed class SimulatorPort : IProcedure
{
    private static readonly TimeSpan TalkInterval = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan CharacterTimeout = TimeSpan.FromMilliseconds(100);

    private readonly Func<ByteString, ByteString?, byte[]> _answer;
    private readonly IReadOnlyList<byte[]> _talk;
    private readonly Carriage _carriage;
    private readonly Carrier? _carrier;
    private readonly Vocabulary _vocabulary;
    private readonly LineReader _reader;
    private readonly Deadline _nextTalk;
    private int _nextTalked;

    /// <param name="spec">The protocol and its settings.</param>
    /// <param name="time">The device's clock.</param>
    /// <param name="answered">Bytes that get a reply, frames or not.</param>
    /// <param name="talk">What it sends in turn, of its own accord.</param>
    /// <param name="answer">Gives the reply to some bytes, and to the request in them if they hold one for this device.</param>
    public SimulatorPort(
        ConfiguredProtocol spec,
        TimeProvider time,
        IEnumerable<ByteString> answered,
        IReadOnlyList<byte[]> talk,
        Func<ByteString, ByteString?, byte[]> answer
    )
    {
        _answer = answer;
        _talk = talk;
        _carrier = spec.Descriptor.RequestCarrier;
        _carriage = new Carriage(_carrier, spec.Settings);
        _vocabulary = new Vocabulary([.. RequestFrames(spec.Descriptor).Select(Form.Of)], [.. answered.Select(Form.Of)]);

        // Only true frames say how a line ends, and not the odd bytes that a scenario sends.
        var framesAlone = new Vocabulary(_vocabulary.Likely, []);
        var silence = new SilenceWatch(time, CharacterTimeout) { Timeout = CharacterTimeout };
        _reader = new LineReader(silence, framesAlone.Terminators, spec.Descriptor.Fill);
        _nextTalk = new Deadline(time);
        _nextTalk.Set(talk.Count > 0 ? TimeSpan.Zero : null);
    }

    public TimeSpan? WakeIn => _reader.WakeIn ?? _nextTalk.Remaining;

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        // A silence may have ended a line since the last bytes came.
        TakeAll(output);
        _reader.Append(bytes);
        TakeAll(output);
    }

    public void Wake(IBufferWriter<byte> output)
    {
        _reader.Watch.Wake();
        TakeAll(output);
        if (_nextTalk.IsDue)
        {
            output.Write(_talk[_nextTalked]);
            _nextTalked = (_nextTalked + 1) % _talk.Count;
            _nextTalk.Set(TalkInterval);
        }
    }

    public void EndOfDatagram() => _reader.Watch.End();

    private static IEnumerable<TypeDescriptor> RequestFrames(ProtocolDescriptor protocol)
    {
        if (protocol.RequestCarrier is { } carrier)
        {
            return [carrier.Frame];
        }

        IEnumerable<TypeDescriptor> requests = protocol.Commands.Select(command => command.Request).Where(type => type.IsFrame);
        return protocol.Commands.Count > 0 ? requests : protocol.FramesFrom(Sender.Host);
    }

    private void TakeAll(IBufferWriter<byte> output)
    {
        while (_reader.Read(_vocabulary) is { } piece)
        {
            if (!piece.IsDamage)
            {
                output.Write(_answer(piece.Bytes, RequestIn(piece)));
            }
        }
    }

    private ByteString? RequestIn(Piece piece)
    {
        if (piece.Sightings[0].Value is not { } frame)
        {
            return null;
        }

        return _carrier is null ? piece.Bytes : _carriage.ContentFor(frame);
    }
}
