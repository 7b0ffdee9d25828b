using Trame.Commands;
using Trame.Conformance.Formats;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Cases;

/// <summary>Holds the generated codecs against a spec's examples.</summary>
internal static class ExampleCases
{
    public static IEnumerable<ConformanceCase> Of(ProtocolDescriptor protocol) =>
        protocol.Examples.Select(example => Case(protocol, example));

    /// <returns>A note of what was seen, for the transcript.</returns>
    /// <exception cref="CaseEndedException">The codec disagrees with the line.</exception>
    public static Fault Check(ExampleDescriptor example, ExampleBytes line)
    {
        var where = new Citation(example.Clause, line.Source);
        DecodeResult result = example.Type.TryDecodeWhole(line.Bytes.Span, out MessageValue? decoded);
        Phrase bytes = example.Type.HoldsSecret ? Phrases.TheBytes : Phrase.Verbatim(line.Bytes.ToString());
        if (decoded is null)
        {
            Fault cause = Deviation.Of(result).Fault;
            if (line.Claim == Claim.Rejects)
            {
                return Remarks.RejectsBecause.With(bytes, cause);
            }

            Fault reason = Reasons.NotDecoded.With(cause.ExpectedInField, result.Offset, cause.Found, bytes, cause);
            throw CaseEndedException.Failed(where, reason);
        }

        if (line.Claim == Claim.Rejects)
        {
            throw CaseEndedException.Failed(where, Reasons.NotRejected.With(bytes, decoded.ToString()));
        }

        FieldDifference? difference = example.Value is null
            ? null
            : FieldDifference.Between(example.Value, decoded, comparesComputed: true);
        if (difference is not null)
        {
            throw CaseEndedException.Failed(where, Reasons.OtherFieldValue.With(difference.Path, difference.Expected, difference.Actual));
        }

        ByteString encoded = line.Claim == Claim.Wire ? Encode(example.Value ?? decoded, where) : line.Bytes;
        if (encoded != line.Bytes)
        {
            Phrase found = example.Type.HoldsSecret ? Phrases.OtherBytes : Phrase.Verbatim(encoded.ToString());
            throw CaseEndedException.Failed(where, Reasons.OtherEncoding.With(bytes, found));
        }

        return Remarks.ExampleHolds.With(line.Claim.Word(), bytes, decoded.ToString());
    }

    private static ConformanceCase Case(ProtocolDescriptor protocol, ExampleDescriptor example)
    {
        Phrase title = example.Summary.Length > 0 ? Prose.PhraseOf(example.Summary) : Titles.Example.With(example.Name, example.Type.Name);
        return new ConformanceCase(protocol, example.Clause, $"example.{example.Name}", title)
        {
            Source = example.Lines[0].Source,
            Body = new CodecCheck(notes => notes.AddRange(example.Lines.Select(line => Check(example, line)))),
        };
    }

    private static ByteString Encode(MessageValue value, Citation where)
    {
        try
        {
            return value.Encode();
        }
        catch (EncodeException invalid)
        {
            Phrase[] violations = [.. invalid.Violations.Select(violation => RuntimePhrases.Verbatim.With(violation.Fault))];
            throw CaseEndedException.Failed(where, Reasons.NotEncoded.With(Phrases.Join(Phrases.Both, violations)));
        }
    }
}
