using Trame.Descriptors;

namespace Trame.Conformance.Sampling;

/// <summary>Varies a valid value to the bounds of a field, and past them.</summary>
internal static class Variations
{
    /// <summary>The fields of a value that have bounds to try: of a number its range, of a text its length.</summary>
    public static IEnumerable<FieldDescriptor> Bounded(MessageValue value) =>
        value.Type.Fields.Where(field => HasBounds(field) && IsPresent(value, field));

    /// <summary>The value with a field at each bound. A rule across fields may leave one out.</summary>
    public static IEnumerable<MessageValue> AtBounds(MessageValue value, FieldDescriptor field)
    {
        decimal?[] bounds = [field.Min, field.Max];
        IEnumerable<MessageValue> varied = bounds.Distinct().Select(bound => With(value, field, bound));
        return varied.Where(candidate => Samples.TryEncode(candidate) is not null);
    }

    public static IEnumerable<MessageValue> PastBounds(MessageValue value, FieldDescriptor field)
    {
        decimal step = field.Step ?? 1;
        decimal?[] outside = [field.Min - step, field.Max + step];

        // No text has a negative length.
        return outside.Where(past => field.Kind == FieldKind.Number || past >= 0).Select(past => With(value, field, past));
    }

    /// <summary>
    /// Bytes in which a number is past a bound, and all else is sound. No encoder writes them, so they are found by
    /// moving by one a byte that differs between the bound and the value next to it.
    /// </summary>
    public static IEnumerable<byte[]> BytesPastBounds(MessageValue value, FieldDescriptor field)
    {
        if (field.Kind != FieldKind.Number)
        {
            return [];
        }

        byte[]? below = BytesPast(value, field, bound: field.Min, inside: field.Min + field.Step);
        byte[]? above = BytesPast(value, field, bound: field.Max, inside: field.Max - field.Step);
        return new[] { below, above }.OfType<byte[]>();
    }

    private static bool HasBounds(FieldDescriptor field) =>
        field is { Min: not null, Max: not null, Default: null }
        && (field.Step is not null || field.Kind is FieldKind.Text or FieldKind.Bytes);

    private static bool IsPresent(MessageValue value, FieldDescriptor field) =>
        field.Presence switch
        {
            Presence.Required => true,
            Presence.Optional or Presence.Choice => value[field.Name] is not null,
            _ => false,
        };

    private static byte[]? BytesPast(MessageValue value, FieldDescriptor field, decimal? bound, decimal? inside)
    {
        byte[]? atBound = Samples.TryEncode(With(value, field, bound));
        byte[]? neighbour = Samples.TryEncode(With(value, field, inside));
        if (atBound is null || neighbour?.Length != atBound.Length)
        {
            return null;
        }

        foreach (byte[] nudged in Nudged(atBound, neighbour))
        {
            // This mends the checksums in place, so that the number is all that is wrong.
            DecodeResult result = ChecksumFinder.Repair(value.Type, nudged, out _);
            if (result.Status == DecodeStatus.Invalid && result.Field == field.Name)
            {
                return nudged;
            }
        }

        return null;
    }

    private static IEnumerable<byte[]> Nudged(byte[] bytes, byte[] neighbour)
    {
        IEnumerable<int> differences = Enumerable.Range(0, bytes.Length).Where(at => bytes[at] != neighbour[at]);
        foreach (int at in differences.Reverse())
        {
            int[] steps = [bytes[at] + 1, bytes[at] - 1];
            foreach (int next in steps.Where(step => step is >= 0 and <= byte.MaxValue))
            {
                // A digit stays a digit, so that the number is out of bounds and not malformed.
                if (char.IsAsciiDigit((char)next) == char.IsAsciiDigit((char)bytes[at]))
                {
                    yield return [.. bytes[..at], (byte)next, .. bytes[(at + 1)..]];
                }
            }
        }
    }

    private static MessageValue With(MessageValue value, FieldDescriptor field, decimal? bound)
    {
        decimal size = bound ?? 0;
        return value.With(field.Name, field.Kind == FieldKind.Number ? size : Samples.Filled(field, (int)size));
    }
}
