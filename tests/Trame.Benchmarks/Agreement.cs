using Trame.Benchmarks.Peers;
using Trame.Text;

namespace Trame.Benchmarks;

/// <summary>A peer is timed only once it has given the same answers as the generated code.</summary>
internal static class Agreement
{
    public static void Require(bool agrees, object input)
    {
        if (!agrees)
        {
            throw new InvalidOperationException(
                $"A peer and the generated code disagree on {(input is byte[] bytes ? Notation.Format(bytes) : input)}."
            );
        }
    }

    public static void OnDecoding<T, THand>(byte[] frame)
        where T : struct, IFrame<T>
        where THand : IHandCodec<T>
    {
        DecodeResult generated = T.TryDecode(frame, out T expected);
        DecodeResult hand = THand.TryDecode(frame, out T actual);
        Require(generated.Consumed == hand.Consumed && (!generated.IsSuccess || expected.Equals(actual)), frame);
    }

    public static void OnEncoding<T, THand>(T value)
        where T : struct, IFrame<T>
        where THand : IHandCodec<T>
    {
        var buffer = new byte[T.MaxLength];
        bool isValid = value.Validate().Count == 0;
        try
        {
            Require(
                THand.TryEncode(value, buffer, out int written) && isValid && buffer.AsSpan(0, written).SequenceEqual(value.Encode()),
                value
            );
        }
        catch (ArgumentException)
        {
            Require(!isValid, value);
        }
    }
}
