using Trame.Conformance.Sampling;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Framing;
using Trame.Text;

namespace Trame.Conformance.Cases;

/// <summary>The cases that follow from a spec's layouts, for the generated codecs and the frame reader.</summary>
internal sealed class CodecCases(ProtocolDescriptor protocol, Samples samples)
{
    /// <summary>A longer frame is cut at this many places only.</summary>
    private const int MostCuts = 300;

    public IEnumerable<ConformanceCase> All() => protocol.Types.Select(SampleOf).OfType<MessageValue>().SelectMany(Of);

    private static CaseEndedException Failed(TypeDescriptor type, Fault reason) =>
        CaseEndedException.Failed(new Citation(type.Clause), reason);

    /// <summary>What a decoder said, also when that was not a fault.</summary>
    private static object Told(DecodeResult result) => result.IsSuccess ? RuntimePhrases.Decoded.With(result.Consumed) : result.Fault;

    private static void CheckBounds(MessageValue value, FieldDescriptor field, List<Fault> notes)
    {
        foreach (MessageValue atBound in Variations.AtBounds(value, field))
        {
            DecodeResult result = value.Type.TryDecodeWhole(atBound.Encode(), out MessageValue? decoded);
            if (decoded is null || FieldDifference.Between(atBound, decoded, comparesComputed: false) is not null)
            {
                throw Failed(value.Type, Reasons.NoRoundTrip.With(atBound.ToString(), decoded?.ToString() ?? Told(result)));
            }
        }

        foreach (MessageValue past in Variations.PastBounds(value, field))
        {
            if (Samples.TryEncode(past) is not null)
            {
                throw Failed(value.Type, Reasons.PastBoundEncoded.With(field.Name, FieldText.Format(field, past[field.Name])));
            }
        }

        notes.AddRange(Variations.BytesPastBounds(value, field).Select(bytes => Remarks.Rejects.With(bytes)));
    }

    private static void CheckRejected(TypeDescriptor type, byte[] spoiled, List<Fault> notes)
    {
        DecodeResult result = type.TryDecode(spoiled, out _);
        if (result.Status != DecodeStatus.Invalid)
        {
            throw Failed(type, Reasons.NotRejected.With(Notation.Format(spoiled), Told(result)));
        }

        notes.Add(Remarks.RejectsBecause.With(spoiled, result.Fault));
    }

    /// <summary>
    /// Without a start byte, a cut frame and the next one can together be a frame that no reader could tell from a true one.
    /// </summary>
    private static bool IsFairCut(TypeDescriptor type, byte[] frame, int cut) =>
        type.Traits.EndsInSilence
            ? !type.Reads(frame.AsSpan(0, cut))
            : Enumerable.Range(0, cut).All(start => !type.TryDecode([.. frame[start..cut], .. frame], out _).IsSuccess);

    private static bool NeedsSilence(TypeDescriptor type) => type.Traits.OnlyBeginsLine || type.Traits.EndsInSilence;

    private static IEnumerable<MessageValue> FramesReady(FrameScanner<MessageValue> scanner)
    {
        while (scanner.TryRead(out FrameEvent<MessageValue> next))
        {
            if (next.IsFrame)
            {
                yield return next.Frame;
            }
        }
    }

    /// <summary>A spec that has examples says with them which types matter; an imported frame is judged with its own spec.</summary>
    private MessageValue? SampleOf(TypeDescriptor type) =>
        protocol.Examples.Count == 0 && type.IsFrame ? samples.Of(type) : samples.Shown(type);

    private IEnumerable<ConformanceCase> Of(MessageValue value)
    {
        IEnumerable<ConformanceCase> bounds = Variations.Bounded(value).Select(field => Bounds(value, field));
        if (!value.Type.IsFrame)
        {
            return bounds;
        }

        byte[] frame = value.Encode();
        ConformanceCase?[] ofFrame =
        [
            Bytewise(value.Type, frame),
            Cut(value.Type, frame),
            SharesFlag(value.Type, frame),
            WrongChecksum(value.Type, frame),
            ChecksumIsFraming(value),
        ];
        return bounds.Concat(ofFrame.OfType<ConformanceCase>());
    }

    private ConformanceCase Case(TypeDescriptor type, string name, Phrase title, Action<List<Fault>> check) =>
        new(protocol, type.Clause, $"codec.{type.Name}.{name}", title) { Body = new CodecCheck(check) };

    private ConformanceCase Bounds(MessageValue value, FieldDescriptor field)
    {
        Phrase title = Titles.CodecBounds.With(field.Name, value.Type.Name);
        return Case(value.Type, $"bounds.{field.Name}", title, notes => CheckBounds(value, field, notes));
    }

    private ConformanceCase Bytewise(TypeDescriptor type, byte[] frame) =>
        Case(type, "bytewise", Titles.CodecBytewise.With(type.Name), _ => CheckBytewise(type, frame));

    private ConformanceCase? Cut(TypeDescriptor type, byte[] frame)
    {
        IEnumerable<int> places = Enumerable.Range(1, Math.Min(frame.Length - 1, MostCuts));
        List<int> cuts = [.. places.Where(cut => IsFairCut(type, frame, cut))];
        Phrase title = (NeedsSilence(type) ? Titles.CodecCutAndSilence : Titles.CodecCut).With(type.Name);
        return cuts.Count == 0 ? null : Case(type, "cut", title, _ => cuts.ForEach(cut => CheckCut(type, frame, cut)));
    }

    private ConformanceCase? SharesFlag(TypeDescriptor type, byte[] frame)
    {
        // Two flags in a row are no frame, so one whose data starts with a flag needs one of its own before it.
        if (type.Traits.SharedFlag is not { } flag || frame[1] == flag)
        {
            return null;
        }
        byte[] stream = [.. frame, .. frame[1..], .. frame[1..]];
        Phrase title = Titles.CodecSharedFlag.With(type.Name);
        return Case(type, "shared_flag", title, _ =>
            RequireFrames(type, frame, count: 3, stream, Scan(type, stream, pieceLength: 1, silenceAt: 0))
        );
    }

    private ConformanceCase? WrongChecksum(TypeDescriptor type, byte[] frame)
    {
        byte[]? spoiled = ChecksumFinder.Spoil(type, frame);
        Phrase title = Titles.CodecWrongChecksum.With(type.Name);
        return spoiled is null ? null : Case(type, "wrong_checksum", title, notes => CheckRejected(type, spoiled, notes));
    }

    private ConformanceCase? ChecksumIsFraming(MessageValue value)
    {
        TypeDescriptor type = value.Type;
        SortedDictionary<byte, MessageValue> reached = FramingChecksums.Find(value, Samples.TryEncode, type, protocol);
        Phrase title = Titles.CodecFramingChecksum.With(type.Name);
        return reached.Count == 0 ? null : Case(type, "checksum_is_framing", title, Check);

        void Check(List<Fault> notes)
        {
            foreach (byte[] tricky in reached.Values.Select(varied => varied.Encode()))
            {
                CheckBytewise(type, tricky);
                notes.Add(Remarks.Reads.With(tricky));
            }
        }
    }

    /// <summary>The frame comes twice, so that a reader that takes too much of the first is caught.</summary>
    private void CheckBytewise(TypeDescriptor type, byte[] frame)
    {
        byte[] stream = [.. frame, .. frame];
        int silenceAt = type.Traits.EndsInSilence ? frame.Length : 0;
        RequireFrames(type, frame, count: 2, stream, Scan(type, stream, pieceLength: 1, silenceAt));
    }

    private void CheckCut(TypeDescriptor type, byte[] frame, int cut)
    {
        // A frame that only begins a line needs a silence after the cut one.
        int silenceAt = NeedsSilence(type) ? cut : 0;
        byte[] stream = [.. frame[..cut], .. frame];
        RequireFrames(type, frame, count: 1, stream, Scan(type, stream, pieceLength: frame.Length, silenceAt));
    }

    private List<MessageValue> Scan(TypeDescriptor type, byte[] stream, int pieceLength, int silenceAt)
    {
        FrameScanner<MessageValue> scanner = FrameScanner.Create(new FrameSet([type], protocol.Fill));
        var read = new List<MessageValue>();
        scanner.Append(stream.AsSpan(0, silenceAt));
        scanner.Flush();
        foreach (byte[] piece in stream[silenceAt..].Chunk(pieceLength))
        {
            scanner.Append(piece);
            read.AddRange(FramesReady(scanner));
        }

        scanner.Flush();
        read.AddRange(FramesReady(scanner));
        return read;
    }

    private static void RequireFrames(TypeDescriptor type, byte[] frame, int count, byte[] stream, List<MessageValue> read)
    {
        if (read.Count != count || !read.TrueForAll(each => each.Encode().AsSpan().SequenceEqual(frame)))
        {
            string[] found = [.. read.Select(each => each.ToString())];
            throw Failed(type, Reasons.OtherFramesRead.With(count, frame, stream, found));
        }
    }
}
