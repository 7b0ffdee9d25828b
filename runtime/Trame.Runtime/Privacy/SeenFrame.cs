using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Privacy;

/// <summary>A frame in some traffic, sound or with a wrong checksum.</summary>
/// <param name="Start">Where it starts.</param>
/// <param name="Sound">Its bytes, with a right checksum.</param>
/// <param name="Value">What they decode to.</param>
internal sealed record SeenFrame(int Start, ByteString Sound, MessageValue Value)
{
    /// <summary>A control character, with a block's number at most.</summary>
    private const int LongestAcknowledgement = 2;

    public int End => Start + Sound.Length;

    /// <summary>
    /// Where what it carries stands in the traffic: its last text, or without one all of it. A bare acknowledgement carries nothing.
    /// </summary>
    public Range Payload
    {
        get
        {
            bool holdsData = Value.Values.Any(value => value is string or ByteString or MessageValue or IReadOnlyList<object?>);
            bool isBare = Sound.Length <= LongestAcknowledgement && !holdsData;
            if (isBare)
            {
                return Start..Start;
            }

            object? text = Value.Type.HoldsSecret ? null : Value.Values.LastOrDefault(value => value is string or ByteString);
            ReadOnlySpan<byte> payload = Carriage.ContentOf(text).Span;
            int offset = text is null ? -1 : Sound.Span[..^1].LastIndexOf(payload);
            return offset < 0 ? Start..End : (Start + offset)..(Start + offset + payload.Length);
        }
    }

    /// <summary>The frames of these types that start at a place, in the order of the types.</summary>
    public static IEnumerable<SeenFrame> At(IEnumerable<TypeDescriptor> types, byte[] bytes, int start, int end)
    {
        foreach (TypeDescriptor type in types.Where(type => type.IndexOfStart(bytes.AsSpan(start, 1)) == 0))
        {
            ReadOnlySpan<byte> window = bytes.AsSpan(start, Math.Min(end - start, type.MaxLength));
            DecodeResult result = type.TryDecode(window, out MessageValue? value);
            if (result.ExpectedChecksum is not null)
            {
                byte[] repaired = window.ToArray();
                result = ChecksumFinder.Repair(type, repaired, out value);
                window = repaired;
            }

            if (value is not null)
            {
                yield return new SeenFrame(start, new ByteString(window[..result.Consumed]), value);
            }
        }
    }
}
