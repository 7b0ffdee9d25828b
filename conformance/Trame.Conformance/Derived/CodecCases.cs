using Trame.Conformance.Running;
using Trame.Descriptors;
using Trame.Framing;
using Trame.Text;

namespace Trame.Conformance.Derived;

/// <summary>The cases that follow from a spec's layouts, for the generated codecs and the frame reader.</summary>
internal sealed class CodecCases(ProtocolDescriptor protocol, Samples samples)
{
    /// <summary>A longer frame is cut at this many places only.</summary>
    private const int MostCuts = 300;

    public IEnumerable<ConformanceCase> All()
    {
        // A spec that has examples says with them which types matter; an imported frame is judged with its own spec.
        IEnumerable<MessageValue> values = protocol
            .Types.Select(type => protocol.Examples.Count == 0 && type.IsFrame ? samples.Of(type) : samples.Shown(type))
            .OfType<MessageValue>();
        return values.SelectMany(value =>
            Variations.Bounded(value).Select(field => Bounds(value, field)).Concat(value.Type.IsFrame ? OfFrame(value) : [])
        );
    }

    private static void Require(bool holds, TypeDescriptor type, string expected, string actual)
    {
        if (!holds)
        {
            throw CaseEndedException.Failed(new(type.Clause), expected, actual);
        }
    }

    private ConformanceCase Case(TypeDescriptor type, string name, string title, Action<List<string>> check) =>
        new(protocol, type.Clause, $"codec.{type.Name}.{name}", title) { Check = check };

    private ConformanceCase Bounds(MessageValue value, FieldDescriptor field) =>
        Case(
            value.Type,
            $"bounds.{field.Name}",
            $"{field.Name} of {value.Type.Name} round-trips at its bounds, and is refused past them.",
            notes =>
            {
                foreach (MessageValue atBound in Variations.AtBounds(value, field))
                {
                    DecodeResult result = value.Type.TryDecodeWhole(atBound.Encode(), out MessageValue? decoded);
                    Require(
                        decoded is not null && ExampleCases.Difference(atBound, decoded, "", comparesComputed: false) is null,
                        value.Type,
                        $"{atBound} back",
                        decoded?.ToString() ?? result.ToString()
                    );
                }

                foreach (MessageValue past in Variations.PastBounds(value, field))
                {
                    Require(
                        Samples.TryEncode(past) is null,
                        value.Type,
                        $"that {field.Name} = {FieldText.Format(field, past[field.Name])} is refused",
                        "that it is encoded"
                    );
                }

                notes.AddRange(Variations.BytesPastBounds(value, field).Select(bytes => $"rejects {Notation.Format(bytes)}"));
            }
        );

    private IEnumerable<ConformanceCase> OfFrame(MessageValue value)
    {
        (TypeDescriptor type, byte[] frame) = (value.Type, value.Encode());
        yield return Case(type, "bytewise", $"{type.Name} is read when it comes a byte at a time.", _ =>
            RequireFrames(type, [.. frame, .. frame], frame, 2, step: 1)
        );

        // Without a start byte, a cut frame and the next one can together be a frame that no reader could tell from a true one.
        List<int> cuts =
        [
            .. Enumerable
                .Range(1, Math.Min(frame.Length - 1, MostCuts))
                .Where(cut => Enumerable.Range(0, cut).All(start => !type.TryDecode([.. frame[start..cut], .. frame], out _).IsSuccess)),
        ];
        if (cuts.Count > 0)
        {
            // A frame that only begins a line needs a silence after the cut one.
            bool needsSilence = type.Traits.OnlyBeginsLine;
            string title = $"{type.Name} is found after one that was cut short{(needsSilence ? ", and a silence" : "")}.";
            yield return Case(type, "cut", title, _ =>
                cuts.ForEach(cut =>
                    RequireFrames(type, [.. frame[..cut], .. frame], frame, 1, step: frame.Length, silenceAt: needsSilence ? cut : 0)
                )
            );
        }

        if (ChecksumFinder.Spoil(type, frame) is { } spoiled)
        {
            yield return Case(type, "wrong_checksum", $"{type.Name} is rejected when its checksum is wrong.", notes =>
            {
                DecodeResult result = type.TryDecode(spoiled, out _);
                Require(result.Status == DecodeStatus.Invalid, type, $"that {Notation.Format(spoiled)} is rejected", result.ToString());
                notes.Add($"rejects {Notation.Format(spoiled)}: {result}");
            });
        }

        if (Variations.WithChecksums(value, Samples.TryEncode, type, protocol) is { Count: > 0 } reached)
        {
            yield return Case(type, "checksum_is_framing", $"{type.Name} is read when its checksum is a framing character.", notes =>
            {
                foreach (byte[] tricky in reached.OrderBy(pair => pair.Key).Select(pair => pair.Value.Encode()))
                {
                    RequireFrames(type, [.. tricky, .. tricky], tricky, 2, step: 1);
                    notes.Add($"reads {Notation.Format(tricky)}");
                }
            });
        }
    }

    private void RequireFrames(TypeDescriptor type, byte[] stream, byte[] frame, int count, int step, int silenceAt = 0)
    {
        FrameScanner<MessageValue> scanner = FrameScanner.Create(new FrameSet([type], protocol.Fill));
        var read = new List<MessageValue>();
        scanner.Append(stream.AsSpan(0, silenceAt));
        scanner.Flush();
        foreach (byte[]? piece in stream[silenceAt..].Chunk(step).Append(null))
        {
            if (piece is null)
            {
                scanner.Flush();
            }

            scanner.Append(piece);
            while (scanner.TryRead(out FrameEvent<MessageValue> next))
            {
                read.AddRange(next.IsFrame ? [next.Frame] : []);
            }
        }

        bool isRight = read.Count == count && read.All(each => each.Encode().AsSpan().SequenceEqual(frame));
        Require(
            isRight,
            type,
            FormattableString.Invariant($"{count} of {Notation.Format(frame)} in {Notation.Format(stream)}"),
            $"[{string.Join(", ", read)}]"
        );
    }
}
