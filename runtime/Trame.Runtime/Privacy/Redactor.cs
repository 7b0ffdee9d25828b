using Trame.Descriptors;

namespace Trame.Privacy;

/// <summary>Writes traffic with a placeholder for each secret, and learns those that it did not know.</summary>
internal sealed class Redactor(Protocol protocol, Secrets secrets)
{
    private static readonly Sender[] Sides = [Sender.Host, Sender.Device];

    /// <summary>Bytes that a device is expected to send as they are, so that no secret hides in them.</summary>
    public HashSet<ByteString> Expected { get; } = [];

    /// <summary>Learns the secrets that some traffic holds, so that they are masked in every other text too.</summary>
    public void Learn(IReadOnlyList<Passage> passages)
    {
        if (protocol.Descriptor is { HasCustomProcedure: false, HoldsSecret: true })
        {
            Array.ForEach(Sides, side => SurveyOf(side, passages));
        }
    }

    /// <summary>Whether all that a device sent could be read, so that no secret can hide in it.</summary>
    public bool CanRead(ByteString received) => SurveyOf(Sender.Device, [new(Sender.Device, received)]).Unread.Count == 0;

    /// <returns>A text for each passage.</returns>
    public IReadOnlyList<string> Render(IReadOnlyList<Passage> passages)
    {
        bool mayHoldSecrets = protocol.Descriptor.HoldsSecret;
        List<(Sender Side, Survey Survey)> surveys = mayHoldSecrets ? [.. Sides.Select(side => (side, SurveyOf(side, passages)))] : [];
        var holes = new Dictionary<Sender, Queue<Hole?>>();
        foreach ((Sender side, Survey survey) in surveys)
        {
            bool marksCuts = side == Sender.Host && !protocol.Descriptor.HasCustomProcedure;
            holes[side] = new(new HoleCutter(survey, secrets).Cut(marksCuts));
        }

        return [.. passages.Select(passage => Placeholders.Write(passage.Bytes.Span, NextHoles(passage)))];

        Hole?[] NextHoles(Passage passage) =>
            holes.TryGetValue(passage.From, out Queue<Hole?>? queue)
                ? [.. Enumerable.Range(0, passage.Bytes.Length).Select(_ => queue.Dequeue())]
                : [];
    }

    private static List<Passage> From(Sender side, IReadOnlyList<Passage> passages) => [.. passages.Where(passage => passage.From == side)];

    private Survey SurveyOf(Sender side, IReadOnlyList<Passage> passages)
    {
        var survey = new Survey(protocol, side, From(side, passages), Expected);
        secrets.Learn(survey.Secrets.Select(held => held.Secret));
        return survey;
    }
}
