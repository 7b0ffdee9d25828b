using Trame.Conformance.Running;
using Trame.Descriptors;

namespace Trame.Conformance.Derived;

/// <summary>Holds the generated codecs against a spec's examples.</summary>
internal static class ExampleCases
{
    public static IEnumerable<ConformanceCase> Of(ProtocolDescriptor protocol) =>
        protocol.Examples.Select(example => new ConformanceCase(
            protocol,
            example.Clause,
            $"example.{example.Name}",
            example.Summary.Length > 0 ? example.Summary : $"The example {example.Name} of {example.Type.Name}."
        )
        {
            Source = example.Lines[0].Source,
            Check = notes =>
            {
                foreach (ExampleBytes line in example.Lines)
                {
                    notes.Add(Check(example, line));
                }
            },
        });

    /// <returns>What was seen, for the transcript.</returns>
    /// <exception cref="CaseEndedException">The codec disagrees with the line.</exception>
    public static string Check(ExampleDescriptor example, ExampleBytes line)
    {
        var where = new Citation(example.Clause, line.Source);
        DecodeResult result = example.Type.TryDecodeWhole(line.Bytes.Span, out MessageValue? decoded);
        string bytes = example.Type.HoldsSecret ? "the bytes" : line.Bytes.ToString();
        if (line.Claim == Claim.Rejects)
        {
            return decoded is null
                ? $"rejects {bytes}: {result}"
                : throw CaseEndedException.Failed(where, $"that {bytes} is rejected", decoded.ToString());
        }

        if (decoded is null)
        {
            throw CaseEndedException.Failed(
                where,
                FormattableString.Invariant($"{result.Field}: {result.Expected} at offset {result.Offset}"),
                $"{result.Found} in {bytes}"
            );
        }

        if (example.Value is { } value && Difference(value, decoded, "") is var (field, expected, actual))
        {
            throw CaseEndedException.Failed(where, $"{field} = {expected}", actual);
        }

        if (line.Claim == Claim.Wire && new ByteString(Encode(example.Value ?? decoded, where)) is var encoded && encoded != line.Bytes)
        {
            throw CaseEndedException.Failed(
                where,
                $"that the value encodes to {bytes}",
                example.Type.HoldsSecret ? "other bytes" : encoded.ToString()
            );
        }

        return $"{line.Claim.Word()} {bytes}: {decoded}";
    }

    /// <summary>The first field in which two values differ. A computed field that the first leaves out is not compared.</summary>
    public static (string Field, string Expected, string Actual)? Difference(
        MessageValue expected,
        MessageValue actual,
        string path,
        bool comparesComputed = true
    ) =>
        expected
            .Type.Fields.Zip(expected.Values, actual.Values)
            .Where(field => field.First.Presence != Presence.Computed || (comparesComputed && field.Second is not null))
            .Select(field => Difference(field.First, path + field.First.Name, field.Second, field.Third, comparesComputed))
            .FirstOrDefault(difference => difference is not null);

    private static (string, string, string)? Difference(
        FieldDescriptor field,
        string path,
        object? expected,
        object? actual,
        bool comparesComputed
    ) =>
        (expected, actual) switch
        {
            (MessageValue a, MessageValue b) => Difference(a, b, path + ".", comparesComputed),
            (IReadOnlyList<object?> a, IReadOnlyList<object?> b) when a.Count == b.Count => a.Select(
                    (element, index) =>
                        Difference(field, FormattableString.Invariant($"{path}[{index}]"), element, b[index], comparesComputed)
                )
                .FirstOrDefault(difference => difference is not null),
            _ => Equals(expected, actual) ? null : (path, FieldText.Format(field, expected), FieldText.Format(field, actual)),
        };

    private static byte[] Encode(MessageValue value, Citation where)
    {
        try
        {
            return value.Encode();
        }
        catch (EncodeException invalid)
        {
            throw CaseEndedException.Failed(where, "a value that can be encoded", string.Join("; ", invalid.Violations));
        }
    }
}
