using Trame.Descriptors;
using Trame.Privacy;

namespace Trame.Conformance.Tap;

/// <summary>Bytes or a silence, as they went over the line: secrets and all.</summary>
internal sealed class LogEntry(Direction direction, TimeSpan time, ReadOnlySpan<byte> bytes)
{
    public Direction Direction { get; } = direction;

    public TimeSpan Time { get; } = time;

    public List<byte> Bytes { get; } = [.. bytes];

    /// <summary>Whether it may hold secrets that could not be picked out.</summary>
    public bool IsWithheld { get; set; }

    /// <summary>The entry in the spec's terms, which name a host and a device where the log has the kit and the party under test.</summary>
    public Passage ToPassage(Sender underTest)
    {
        Sender kit = underTest == Sender.Host ? Sender.Device : Sender.Host;
        Sender from = Direction switch
        {
            Direction.Sent => kit,
            Direction.Received => underTest,
            _ => Sender.Either,
        };
        return new Passage(from, Bytes.ToArray(), IsWithheld);
    }
}
