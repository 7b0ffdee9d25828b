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
    public bool CanRead(ByteString received) => SurveyOf(Sender.Device, [new Passage(Sender.Device, received)]).Unread.Count == 0;

    /// <returns>A text for each passage.</returns>
    public IReadOnlyList<string> Render(IReadOnlyList<Passage> passages)
    {
        Dictionary<Sender, Queue<Hole?>> holes = protocol.Descriptor.HoldsSecret ? CutHoles(passages) : [];
        var texts = new List<string>();
        foreach (Passage passage in passages)
        {
            Hole?[] own = holes.TryGetValue(passage.From, out Queue<Hole?>? ofSide) ? Take(ofSide, passage.Bytes.Length) : [];
            bool inHex = protocol.Descriptor.IsBinary && passage.From != Sender.Either;
            texts.Add(Placeholders.Write(passage.Bytes.Span, own, inHex));
        }

        return texts;
    }

    private static List<Passage> From(Sender side, IReadOnlyList<Passage> passages) => [.. passages.Where(passage => passage.From == side)];

    private static Hole?[] Take(Queue<Hole?> holes, int count)
    {
        var taken = new Hole?[count];
        for (int i = 0; i < count; i++)
        {
            taken[i] = holes.Dequeue();
        }

        return taken;
    }

    /// <summary>What is hidden of a request is hidden where a device says it back, in whatever form the secret has there.</summary>
    private static void HideEchoes(byte[] request, Hole?[] holes, byte[] heard, Hole?[] received)
    {
        for (int at = 0; heard.AsSpan(at).IndexOf(request) is >= 0 and var next; at += next + holes.Length)
        {
            for (int index = 0; index < holes.Length; index++)
            {
                received[at + next + index] ??= holes[index] is { Name: Placeholders.Withheld }
                    ? new Hole(Placeholders.Concealed)
                    : holes[index];
            }
        }
    }

    /// <summary>For each side, what each of its bytes is if it is hidden.</summary>
    private Dictionary<Sender, Queue<Hole?>> CutHoles(IReadOnlyList<Passage> passages)
    {
        // Both sides are read before either is cut, since one may quote a secret that only the other shows to be one.
        Dictionary<Sender, Survey> surveys = Sides.ToDictionary(side => side, side => SurveyOf(side, passages));
        Hole?[] sent = new HoleCutter(surveys[Sender.Host], secrets).Cut(marksCuts: !protocol.Descriptor.HasCustomProcedure);
        Hole?[] received = new HoleCutter(surveys[Sender.Device], secrets).Cut(marksCuts: false);
        IEnumerable<Range> requests = surveys[Sender.Host].Frames.Select(frame => frame.Start..frame.End);
        foreach (Range request in requests.Where(range => sent[range].Any(hole => hole is not null)))
        {
            HideEchoes(surveys[Sender.Host].Bytes[request], sent[request], surveys[Sender.Device].Bytes, received);
        }

        return new() { [Sender.Host] = new(sent), [Sender.Device] = new(received) };
    }

    private Survey SurveyOf(Sender side, IReadOnlyList<Passage> passages)
    {
        var survey = new Survey(protocol, side, From(side, passages), Expected);
        secrets.Learn(survey.Secrets.Select(held => held.Secret));
        return survey;
    }
}
