using System.Text;
using Trame.Conformance.Derived;
using Trame.Conformance.Recordings;
using Trame.Conformance.Running;
using Trame.Descriptors;

namespace Trame.Conformance.Privacy;

/// <summary>
/// Writes a dialogue with a placeholder for each secret, also one that is split across blocks, and for the checksum of each frame
/// that holds one, since that would give away some of its bits.
/// </summary>
internal sealed class Redactor(ProtocolDescriptor protocol, Secrets secrets)
{
    private readonly bool _mayHoldSecrets = protocol.Settings.Any(setting => setting.HoldsSecret) || protocol.Types.Any(type => type.HoldsSecret);

    public IReadOnlyList<DialogueLine> Render(List<Tapped> log)
    {
        List<Line> lines = [.. log.Select(entry => new Line(entry))];
        foreach (Direction direction in _mayHoldSecrets ? [Direction.Sent, Direction.Received] : Array.Empty<Direction>())
        {
            Redact(lines.FindAll(line => line.Entry.Direction == direction), direction == Direction.Sent ? Sender.Device : Sender.Host);
        }

        return [.. lines.Select(line => new DialogueLine(line.Entry.Direction, line.Entry.Time, Placeholders.Write(line.Bytes, line.Holes)))];
    }

    private void Redact(List<Line> lines, Sender other)
    {
        // The content is what the frames carry, one after another, with each byte's place in its line.
        var content = new StringBuilder();
        var places = new List<(Line Line, int At, Frame? Frame)>();
        var edges = new HashSet<int>();
        List<TypeDescriptor> frames = [.. protocol.Types.Where(type => type.IsFrame && type.From != other)];
        foreach (Line line in lines)
        {
            for (int at = 0; at < line.Bytes.Length;)
            {
                Frame? frame = FrameAt(frames, line.Bytes, at);
                (int first, int length) = frame is null ? (at, 1) : (frame.Payload, frame.PayloadLength);
                edges.UnionWith(frame is not null || at == 0 ? [content.Length, content.Length + length] : []);
                content.Append(Encoding.Latin1.GetString(line.Bytes, first, length));
                places.AddRange(Enumerable.Range(first, length).Select(place => (line, place, frame)));
                at += frame?.Length ?? 1;
            }
        }

        List<Occurrence> found = secrets.Find(content.ToString(), edges.Contains);
        for (int index = 0; index < places.Count; index++)
        {
            (Line line, int at, Frame? frame) = places[index];
            Occurrence? secret = found.Find(occurrence => index >= occurrence.Start && index < occurrence.Start + occurrence.Length);
            if (line.Entry.IsWithheld || secret is not null)
            {
                line.Hide(at, line.Entry.IsWithheld || secret is null ? new(Placeholders.Withheld) : new(secret.Name, index - secret.Start, secret.SecretLength));
                HideChecksum(line, frame);
            }
        }
    }

    private static void HideChecksum(Line line, Frame? frame)
    {
        if (frame is { IsHidden: false } && ChecksumFinder.Locate(frame.Type, frame.Sound) is { } place)
        {
            bool isWrong = !frame.Sound.AsSpan(place).SequenceEqual(line.Bytes.AsSpan(frame.Start)[place]);
            for (int at = place.Start.Value; at < place.End.Value; at++)
            {
                line.Hide(frame.Start + at, new(isWrong ? Placeholders.WrongChecksum : Placeholders.Checksum));
            }
        }

        frame?.IsHidden = true;
    }

    /// <summary>The frame that starts at a place, sound or with a wrong checksum. Its payload is its last text; without one, it is all of it.</summary>
    private static Frame? FrameAt(List<TypeDescriptor> types, byte[] bytes, int at)
    {
        foreach (TypeDescriptor type in types.Where(type => type.IndexOfStart(bytes.AsSpan(at, 1)) == 0))
        {
            byte[] sound = bytes[at..(int)Math.Min(bytes.Length, (long)at + type.MaxLength)];
            int length = ChecksumFinder.Repair(type, sound, out MessageValue? value).Consumed;
            if (value is not null)
            {
                object? text = value.Values.LastOrDefault(field => field is string or ByteString);
                ReadOnlySpan<byte> payload = Commands.Carriage.ContentOf(text).Span;
                int start = text is null || type.HoldsSecret ? -1 : sound.AsSpan(0, Math.Max(length - 1, 0)).LastIndexOf(payload);
                bool isBare = value.Values.All(field => field is not (string or ByteString or MessageValue or IReadOnlyList<object?>)) && length <= 2;
                return new(type, at, length, sound[..length], at + Math.Max(start, 0), isBare ? 0 : start < 0 ? length : payload.Length);
            }
        }

        return null;
    }

    private sealed record Frame(TypeDescriptor Type, int Start, int Length, byte[] Sound, int Payload, int PayloadLength)
    {
        public bool IsHidden { get; set; }
    }

    private sealed class Line(Tapped entry)
    {
        public Tapped Entry { get; } = entry;

        public byte[] Bytes { get; } = [.. entry.Bytes];

        public Dictionary<int, Hole> Holes { get; } = [];

        public void Hide(int at, Hole hole) => Holes[at] = hole;
    }
}
