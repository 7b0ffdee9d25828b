using Trame.Descriptors;
using Trame.Privacy;

namespace Trame.Conformance.Running;

/// <summary>Bytes or a silence, as they went over the line.</summary>
internal sealed class Tapped(Direction direction, TimeSpan time)
{
    public Direction Direction { get; } = direction;

    public TimeSpan Time { get; } = time;

    public List<byte> Bytes { get; } = [];

    /// <summary>Whether it may hold secrets that could not be picked out.</summary>
    public bool IsWithheld { get; set; }

    public Passage ToPassage()
    {
        Sender from = Direction switch
        {
            Direction.Sent => Sender.Host,
            Direction.Received => Sender.Device,
            _ => Sender.Either,
        };
        return new(from, Bytes.ToArray(), IsWithheld);
    }
}
