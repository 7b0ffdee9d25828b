using Trame.Descriptors;
using Trame.Text;

namespace Trame.Fuzz;

/// <summary>Gives the same bytes to every decoder of some protocols.</summary>
/// <param name="protocols">Called late, because instrumented code cannot run before the fuzzer has started.</param>
internal sealed class DecoderTarget(Func<ProtocolDescriptor[]> protocols) : ITarget
{
    public IEnumerable<byte[]> Seeds() =>
        protocols()
            .SelectMany(protocol => protocol.Examples)
            .SelectMany(example => example.Lines)
            .Select(line => line.Bytes.Span.ToArray());

    public void Check(byte[] input)
    {
        foreach (TypeDescriptor type in protocols().SelectMany(protocol => protocol.Types))
        {
            DecodeResult result = type.TryDecode(input, out MessageValue? value);
            Require(result.Offset >= 0 && result.Offset <= input.Length, type, "stops outside its input");
            if (value is null)
            {
                Require(result.Field.Length > 0 && result.Expected.Length > 0 && result.Found.Length > 0, type, "fails without saying why");
                Require(
                    result.Status == DecodeStatus.Invalid || (type.IsFrame && input.Length <= type.MaxLength),
                    type,
                    "waits for bytes that cannot help"
                );
                continue;
            }

            Require(result.Consumed <= type.MaxLength, type, "takes more than its MaxLength");
            CheckRoundTrip(value);
            if (type.IsFrame)
            {
                Require(type.IndexOfStart(input) == 0, type, "does not know its own start");
                CheckPrefixes(value, input.AsSpan(0, result.Consumed));
            }
        }
    }

    private static void CheckRoundTrip(MessageValue value)
    {
        IMessage message = value.ToMessage();
        if (message.Validate() is [var violation, ..])
        {
            throw new FindingException($"{value} decodes, and is not valid: {violation}");
        }

        byte[] wire = message.Encode();
        DecodeResult result = value.Type.TryDecodeWhole(wire, out MessageValue? again);
        if (value.Type.Fields.Any(field => field.Kind == FieldKind.Real))
        {
            // Writing may round it, but only once.
            Require(again?.Encode().SequenceEqual(wire) == true, value.Type, "is written otherwise the second time");
            return;
        }
        if (!message.Equals(again?.ToMessage()))
        {
            throw new FindingException($"{value} encodes to {Notation.Format(wire)}, which gives {again?.ToString() ?? result.ToString()}");
        }

        Require(value.ToString() == again.ToString(), value.Type, "reads back as other text");
    }

    private static void CheckPrefixes(MessageValue value, ReadOnlySpan<byte> frame)
    {
        for (int length = 0; length < frame.Length; length++)
        {
            // A frame is whole without its trailer.
            DecodeResult result = value.Type.TryDecode(frame[..length], out MessageValue? early);
            Require(
                result.Status == DecodeStatus.NeedMoreData || value.ToMessage().Equals(early?.ToMessage()),
                value.Type,
                "judges a frame before its end"
            );
        }
    }

    private static void Require(bool holds, TypeDescriptor type, string otherwise)
    {
        if (!holds)
        {
            throw new FindingException($"{type.Name} {otherwise}");
        }
    }
}
