using Trame.Descriptors;

namespace Trame.Conformance.Sampling;

/// <summary>Varies a valid value until its checksum holds a byte that also frames messages, which trips up a careless reader.</summary>
internal static class FramingChecksums
{
    private const int MostTries = 4096;
    private const int MostNumbersOfAField = 512;
    private const int MostEditedCharacters = 2;

    private static readonly byte[] EveryByte = [.. Enumerable.Range(0, byte.MaxValue + 1).Select(code => (byte)code)];

    /// <summary>For each framing byte that it can reach, in rising order, a value whose checksum holds that byte.</summary>
    public static SortedDictionary<byte, MessageValue> Find(
        MessageValue value,
        Func<MessageValue, byte[]?> encode,
        TypeDescriptor frame,
        ProtocolDescriptor protocol
    )
    {
        var found = new SortedDictionary<byte, MessageValue>();
        byte[]? sample = encode(value);
        if (sample is null || ChecksumFinder.Locate(frame, sample) is not { } checksum)
        {
            return found;
        }

        HashSet<byte> framing = FramingBytes(protocol, frame, sample, checksum);
        foreach (MessageValue varied in Neighbours(value).Take(MostTries).TakeWhile(_ => found.Count < framing.Count))
        {
            // In a frame of another length, the checksum stands elsewhere.
            byte[]? bytes = encode(varied);
            if (bytes?.Length != sample.Length)
            {
                continue;
            }

            foreach (byte reached in bytes[checksum].Where(framing.Contains))
            {
                found.TryAdd(reached, varied);
            }
        }

        return found;
    }

    /// <summary>The byte that every such frame starts with, if there is one.</summary>
    public static byte? StartOf(TypeDescriptor frame)
    {
        int first = frame.IndexOfStart(EveryByte);
        bool isOnlyOne = first >= 0 && frame.IndexOfStart(EveryByte.AsSpan(first + 1)) < 0;
        return isOnlyOne ? (byte)first : null;
    }

    /// <summary>Fill, the control characters of the sample, and the bytes that alone start a frame.</summary>
    private static HashSet<byte> FramingBytes(ProtocolDescriptor protocol, TypeDescriptor frame, byte[] sample, Range checksum)
    {
        IEnumerable<TypeDescriptor> frames = protocol.Types.Where(type => type.IsFrame).Append(frame);
        HashSet<byte> framing = [.. protocol.Fill.Span, .. frames.Select(StartOf).OfType<byte>()];
        if (StartOf(frame) is not null)
        {
            byte[] besideChecksum = [.. sample[..checksum.Start], .. sample[checksum.End..]];
            framing.UnionWith(besideChecksum.Where(code => code < ' '));
        }

        return framing;
    }

    private static IEnumerable<MessageValue> Neighbours(MessageValue value)
    {
        IEnumerable<FieldDescriptor> settable = value.Type.Fields.Where(field =>
            field is { Presence: not Presence.Computed, IsSequence: false }
        );
        foreach (FieldDescriptor field in settable.Reverse())
        {
            foreach (object other in OtherValues(field, value[field.Name]))
            {
                yield return value.With(field.Name, other);
            }
        }
    }

    private static IEnumerable<object> OtherValues(FieldDescriptor field, object? current) =>
        current switch
        {
            MessageValue inner => Neighbours(inner),
            decimal => Numbers(field),
            string text => Edits(field, text),
            ByteString bytes => Edits(field, bytes.ToText()),
            _ => [],
        };

    private static IEnumerable<object> Numbers(FieldDescriptor field)
    {
        if (field is not { Step: { } step, Min: { } min })
        {
            return [];
        }

        IEnumerable<decimal> rising = Enumerable.Range(0, MostNumbersOfAField).Select(count => min + (count * step));
        return rising.TakeWhile(number => number <= field.Max).Cast<object>();
    }

    private static IEnumerable<object> Edits(FieldDescriptor field, string text)
    {
        for (int at = 0; at < Math.Min(text.Length, MostEditedCharacters); at++)
        {
            foreach (char character in Samples.AlphabetOf(field))
            {
                yield return Samples.TextOrBytes(field, text[..at] + character + text[(at + 1)..]);
            }
        }
    }
}
