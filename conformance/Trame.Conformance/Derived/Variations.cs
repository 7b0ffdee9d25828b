using Trame.Descriptors;

namespace Trame.Conformance.Derived;

/// <summary>Varies a valid value: to the bounds of a field, past them, and until its checksum is a given byte.</summary>
internal static class Variations
{
    private const int MostTries = 4096;

    public static IEnumerable<FieldDescriptor> Bounded(MessageValue value) =>
        value.Type.Fields.Where(field =>
            field is { Presence: Presence.Required or Presence.Optional or Presence.Choice, Min: not null, Max: not null, Default: null }
            && (field.Presence == Presence.Required || value[field.Name] is not null)
            && (field.Step is not null || field.Kind != FieldKind.Number)
        );

    /// <summary>The value with a field at each bound. A rule across fields may leave one out.</summary>
    public static IEnumerable<MessageValue> AtBounds(MessageValue value, FieldDescriptor field) =>
        new[] { field.Min, field.Max }
            .Distinct()
            .Select(bound => With(value, field, bound ?? 0))
            .Where(changed => Samples.TryEncode(changed) is not null);

    public static IEnumerable<MessageValue> PastBounds(MessageValue value, FieldDescriptor field) =>
        new[] { field.Min - (field.Step ?? 1), field.Max + (field.Step ?? 1) }
            .Where(past => field.Kind == FieldKind.Number || past >= 0)
            .Select(past => With(value, field, past ?? 0));

    /// <summary>
    /// Bytes in which a number is past a bound, and all else is sound. No encoder writes them, so they are found by
    /// moving by one a byte that differs between the bound and the value next to it.
    /// </summary>
    public static IEnumerable<byte[]> BytesPastBounds(MessageValue value, FieldDescriptor field)
    {
        foreach (
            (decimal? bound, decimal? inside) in field.Kind == FieldKind.Number
                ? [(field.Min, field.Min + field.Step), (field.Max, field.Max - field.Step)]
                : Array.Empty<(decimal?, decimal?)>()
        )
        {
            if (
                Samples.TryEncode(With(value, field, bound ?? 0)) is { } at
                && Samples.TryEncode(With(value, field, inside ?? 0)) is { } before
                && at.Length == before.Length
                && Nudged(at, before)
                    .FirstOrDefault(bytes =>
                        ChecksumFinder.Repair(value.Type, bytes, out _) is { Status: DecodeStatus.Invalid } result
                        && result.Field == field.Name
                    )
                    is { } past
            )
            {
                yield return past;
            }
        }
    }

    /// <summary>For each framing byte that it can reach, a value whose checksum holds that byte.</summary>
    public static Dictionary<byte, MessageValue> WithChecksums(
        MessageValue value,
        Func<MessageValue, byte[]?> encode,
        TypeDescriptor frame,
        ProtocolDescriptor protocol
    )
    {
        var found = new Dictionary<byte, MessageValue>();
        if (encode(value) is not { } sample || ChecksumFinder.Locate(frame, sample) is not { } place)
        {
            return found;
        }

        HashSet<byte> framing = FramingBytes(protocol, frame, sample, place);
        (int fromEnd, int width) = (sample.Length - place.Start.Value, place.End.Value - place.Start.Value);
        foreach (MessageValue varied in Neighbours(value).Take(MostTries).TakeWhile(_ => found.Count < framing.Count))
        {
            byte[] bytes = encode(varied) ?? [];
            foreach (
                byte check in bytes.Length == sample.Length
                    ? bytes.AsSpan(bytes.Length - fromEnd, width).ToArray().Where(framing.Contains)
                    : []
            )
            {
                found.TryAdd(check, varied);
            }
        }

        return found;
    }

    /// <summary>Fill, the control characters of the sample, and the bytes that alone start a frame.</summary>
    private static HashSet<byte> FramingBytes(ProtocolDescriptor protocol, TypeDescriptor frame, byte[] sample, Range checksum)
    {
        IEnumerable<byte> starts = protocol.Types.Where(type => type.IsFrame).Append(frame).Select(StartOf).OfType<byte>();
        IEnumerable<byte> delimiters = StartOf(frame) is null
            ? []
            : sample.Where((code, at) => code < ' ' && (at < checksum.Start.Value || at >= checksum.End.Value));
        return [.. protocol.Fill.Span, .. starts, .. delimiters];
    }

    /// <summary>The byte that every such frame starts with, if there is one.</summary>
    public static byte? StartOf(TypeDescriptor frame)
    {
        byte[] all = [.. Enumerable.Range(0, 256).Select(code => (byte)code)];
        return frame.IndexOfStart(all) is >= 0 and var first && frame.IndexOfStart(all.AsSpan(first + 1)) < 0 ? (byte)first : null;
    }

    /// <summary>A digit stays a digit, so that the number is out of bounds and not malformed.</summary>
    private static IEnumerable<byte[]> Nudged(byte[] bytes, byte[] neighbour) =>
        from place in Enumerable.Range(0, bytes.Length).Reverse()
        where bytes[place] != neighbour[place]
        from next in new[] { bytes[place] + 1, bytes[place] - 1 }
        where next is >= 0 and <= 0xFF && char.IsAsciiDigit((char)next) == char.IsAsciiDigit((char)bytes[place])
        select (byte[])[.. bytes[..place], (byte)next, .. bytes[(place + 1)..]];

    private static IEnumerable<MessageValue> Neighbours(MessageValue value) =>
        value
            .Type.Fields.Reverse()
            .SelectMany(field =>
                (field, value[field.Name]) switch
                {
                    ({ Presence: Presence.Computed }, _) => [],
                    (_, MessageValue inner) => Neighbours(inner).Select(varied => value.With(field.Name, varied)),
                    ({ Step: { } step, Min: { } min }, decimal) => Enumerable
                        .Range(0, 512)
                        .Select(count => min + (count * step))
                        .TakeWhile(number => number <= field.Max)
                        .Select(number => value.With(field.Name, number)),
                    (_, string or ByteString) => Edits(ScriptText(value[field.Name]), field)
                        .Select(text => value.With(field.Name, field.Kind == FieldKind.Bytes ? ByteString.FromText(text) : (object)text)),
                    _ => [],
                }
            );

    private static string ScriptText(object? value) => value as string ?? (value as ByteString?)?.ToText() ?? "";

    private static IEnumerable<string> Edits(string text, FieldDescriptor field) =>
        from at in Enumerable.Range(0, Math.Min(text.Length, 2))
        from character in Samples.AlphabetOf(field)
        select text.Remove(at, 1).Insert(at, character.ToString());

    private static MessageValue With(MessageValue value, FieldDescriptor field, decimal bound) =>
        value.With(field.Name, field.Kind == FieldKind.Number ? bound : Samples.Filled(field, (int)bound));
}
