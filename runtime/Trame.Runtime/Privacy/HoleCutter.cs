using System.Text;
using Trame.Descriptors;

namespace Trame.Privacy;

/// <summary>
/// Decides which bytes of one side are hidden: each secret, also one that is split across blocks, and the checksum of
/// each frame that holds one, since that would give away some of its bits.
/// </summary>
internal sealed class HoleCutter(Survey survey, Secrets secrets)
{
    private readonly Hole?[] _holes = new Hole?[survey.Bytes.Length];

    /// <param name="marksCuts">Whether a passage that is no frame may stop in the middle of a secret.</param>
    /// <returns>For each byte, what it is if it is hidden.</returns>
    public Hole?[] Cut(bool marksCuts)
    {
        // What the frames carry is searched as one text, so that a secret is found across blocks.
        (List<int> content, HashSet<int> edges) = Content();
        string text = Encoding.Latin1.GetString([.. content.Select(place => survey.Bytes[place])]);
        foreach (Occurrence secret in secrets.Find(text, edges.Contains))
        {
            Hide(secret, index => content[index]);
        }

        survey.Secrets.ForEach(held => HideInside(held.Frame, held.Secret));
        if (marksCuts)
        {
            survey.Passages.ForEach(passage => HideCut(passage.Start, passage.End));
        }

        WithholdUnreadable(content);

        // Last, since it depends on whether anything else of a frame is hidden.
        survey.Frames.ForEach(HideChecksum);
        return _holes;
    }

    private static IEnumerable<int> PlacesOf(Range range) => Enumerable.Range(range.Start.Value, range.End.Value - range.Start.Value);

    private void WithholdUnreadable(List<int> content)
    {
        foreach ((int start, int end, _) in survey.Passages.Where(passage => passage.IsWithheld))
        {
            Withhold(content.Where(place => place >= start && place < end));
        }

        foreach (Range suspect in survey.Suspect)
        {
            bool holdsKnownSecret = PlacesOf(suspect).Any(place => _holes[place] is not null);
            if (!holdsKnownSecret)
            {
                Withhold(PlacesOf(suspect));
            }
        }

        survey.Unread.ForEach(range => Withhold(PlacesOf(range)));
    }

    /// <summary>
    /// The places of what the frames carry and of what is no frame, and the indexes among them at which a word may start or end.
    /// </summary>
    private (List<int> Places, HashSet<int> Edges) Content()
    {
        var places = new List<int>();
        var edges = new HashSet<int>();
        Dictionary<int, SeenFrame> frames = survey.Frames.ToDictionary(frame => frame.Start);
        HashSet<int> starts = [.. survey.Passages.Select(passage => passage.Start)];
        for (int at = 0; at < _holes.Length; )
        {
            SeenFrame? frame = frames.GetValueOrDefault(at);
            int before = places.Count;
            places.AddRange(frame is null ? [at] : PlacesOf(frame.Payload));
            if (frame is not null || starts.Contains(at))
            {
                edges.Add(before);
                edges.Add(places.Count);
            }

            at = frame?.End ?? at + 1;
        }

        return (places, edges);
    }

    /// <summary>
    /// A secret that cannot be found in its frame, as in hex of mixed case, takes all that the frame carries with it.
    /// So does one under COBS, whose other bytes depend on it.
    /// </summary>
    private void HideInside(SeenFrame frame, string secret)
    {
        int start = frame.Payload.Start.Value;
        int end = frame.Payload.End.Value;
        List<Occurrence> found = [.. secrets.Locate(secret, TextOf(start, end))];
        bool isSpread = frame.Value.Type.Traits.Rewritings.Any(rewriting => !rewriting.IsLocal);
        if ((found.Count == 0 || isSpread) && secrets.Knows(secret))
        {
            Conceal(PlacesOf(frame.Payload));
        }

        foreach (Occurrence occurrence in found.Where(occurrence => _holes[start + occurrence.Start] is null))
        {
            Hide(occurrence, index => start + index);
        }
    }

    private void HideCut(int start, int end)
    {
        bool endsInFrame = survey.Frames.Exists(frame => frame.Start < end && frame.End >= end);
        if (end == start || endsInFrame || _holes[end - 1] is not null)
        {
            return;
        }

        if (secrets.FindCut(TextOf(start, end)) is { } cut)
        {
            Hide(cut, index => start + index);
        }
    }

    private void HideChecksum(SeenFrame frame)
    {
        bool hasHole = Array.FindIndex(_holes, frame.Start, frame.Sound.Length, hole => hole is not null) >= 0;
        if (!hasHole || ChecksumFinder.Locate(frame.Value.Type, frame.Sound.Span) is not { } place)
        {
            return;
        }

        WithholdInnerChecksums(frame, last: place);

        // A replay works a checksum out from its own line, so one whose frame began on another is only withheld.
        bool isInOnePassage = survey.Passages.Exists(passage => passage.Start <= frame.Start && passage.End >= frame.End);
        bool isRight = frame.Sound.Span[place].SequenceEqual(survey.Bytes.AsSpan(frame.Start)[place]);
        string name = isRight ? Placeholders.Checksum : Placeholders.WrongChecksum;
        _holes.AsSpan(frame.Start)[place].Fill(new Hole(isInOnePassage ? name : Placeholders.Withheld));
    }

    /// <summary>A secret in one of several pieces is given away by the checksum of that piece too.</summary>
    private void WithholdInnerChecksums(SeenFrame frame, Range last)
    {
        List<int> hidden = [.. Enumerable.Range(0, frame.Sound.Length).Where(at => _holes[frame.Start + at]?.SecretLength > 0)];
        byte[] sound = frame.Sound.Span.ToArray();
        foreach (
            Range inner in hidden
                .Select(at => ChecksumFinder.Covering(frame.Value.Type, sound, at))
                .OfType<Range>()
                .Where(each => !each.Equals(last))
        )
        {
            Conceal(PlacesOf(inner).Select(place => frame.Start + place));
        }
    }

    private void Hide(Occurrence secret, Func<int, int> placeOf)
    {
        for (int index = 0; index < secret.Length; index++)
        {
            _holes[placeOf(secret.Start + index)] = new Hole(secret.Name, index, secret.SecretLength);
        }
    }

    private void Withhold(IEnumerable<int> places) => Fill(places, Placeholders.Withheld);

    /// <summary>Hides sound bytes. A replay must not take those of a device for damage.</summary>
    private void Conceal(IEnumerable<int> places) =>
        Fill(places, survey.Side == Sender.Device ? Placeholders.Concealed : Placeholders.Withheld);

    private void Fill(IEnumerable<int> places, string placeholder)
    {
        foreach (int place in places)
        {
            _holes[place] = new Hole(placeholder);
        }
    }

    private string TextOf(int start, int end) => Encoding.Latin1.GetString(survey.Bytes.AsSpan(start..end));
}
