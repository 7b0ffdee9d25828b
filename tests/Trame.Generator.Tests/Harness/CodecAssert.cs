using Trame.Descriptors;

namespace Trame.Generator.Tests.Harness;

/// <summary>What every codec owes its users.</summary>
internal static class CodecAssert
{
    /// <returns>How many lines of bytes the examples have.</returns>
    public static int ExamplesHold(Compiled compiled)
    {
        List<Action> checks =
        [
            .. from protocol in compiled.Protocols
            from example in protocol.Examples
            from line in example.Lines
            select (Action)(() => Holds(example, line, protocol.Fill)),
        ];
        Assert.Multiple([.. checks]);
        return checks.Count;
    }

    /// <summary>The value is written as these bytes, into a buffer that is just large enough and not into a smaller one.</summary>
    public static void Encodes(MessageValue value, byte[] bytes, string where)
    {
        IMessage message = value.ToMessage();
        byte[] buffer = [.. bytes.Select(code => (byte)~code)];
        Assert.True(
            message.Encode().SequenceEqual(bytes),
            $"{where} is written {Convert.ToHexString(message.Encode())}, not {Convert.ToHexString(bytes)}"
        );
        Assert.True(
            message.TryEncode(buffer, out int written) && written == bytes.Length && buffer.SequenceEqual(bytes),
            $"{where} is written otherwise into a used buffer"
        );
        Assert.False(bytes.Length > 0 && message.TryEncode(buffer.AsSpan(1), out _), $"{where} fits a buffer that is too small");
        Assert.True(bytes.Length <= value.Type.MaxLength, $"{where} is longer than MaxLength");
    }

    /// <summary>
    /// The bytes are the value. If they are a frame, so they are whatever follows, and their start waits for the rest unless that is only a
    /// trailer.
    /// </summary>
    public static void Decodes(TypeDescriptor type, byte[] bytes, MessageValue? value, ByteString fill, string where)
    {
        where += $" as {Convert.ToHexString(bytes)}";
        DecodeResult result = type.TryDecodeWhole(bytes, out MessageValue? read);
        Assert.True(result.IsSuccess, $"{where}: {result}");
        Assert.True(value is null || AreAlike(value, read), $"{where} reads as {read}");
        if (!type.IsFrame || EndsInSilence(type, bytes))
        {
            return;
        }

        Assert.True(type.IndexOfStart(bytes) == 0, $"{where} is not found at its start");
        foreach (byte[] after in new[] { bytes, "0"u8.ToArray(), [bytes[^1]], [0xFF, 0x00] })
        {
            result = type.TryDecode([.. bytes, .. after], out MessageValue? followed);
            Assert.True(
                result.Consumed >= bytes.Length && AreAlike(read, followed),
                $"{where} before {Convert.ToHexString(after)}: {result}"
            );
            Assert.False(
                after.AsSpan(0, result.Consumed - bytes.Length).ContainsAnyExcept(fill.Span),
                $"{where} takes from {Convert.ToHexString(after)}"
            );
        }

        for (int length = 0; length < bytes.Length; length++)
        {
            result = type.TryDecode(bytes.AsSpan(0, length), out _);
            bool lacksTrailer = result.IsSuccess && !bytes.AsSpan(result.Consumed).ContainsAnyExcept(fill.Span);
            Assert.True(result.Status == DecodeStatus.NeedMoreData || lacksTrailer, $"{where} cut to {length}: {result}");
        }
    }

    /// <summary>Such a frame is whole when it is all the input, and waited on in a stream.</summary>
    private static bool EndsInSilence(TypeDescriptor type, byte[] frame) =>
        new FrameSet([type], fill: default).TryDecode(frame, out _).Status == DecodeStatus.NeedMoreData;

    private static void Holds(ExampleDescriptor example, ExampleBytes line, ByteString fill)
    {
        byte[] bytes = line.Bytes.Span.ToArray();
        string where = $"{line.Source} {example.Name}";
        if (line.Claim == Claim.Rejects)
        {
            Assert.False(example.Type.TryDecodeWhole(bytes, out MessageValue? read).IsSuccess, $"{where} reads as {read}");
            return;
        }

        Decodes(example.Type, bytes, example.Value, fill, where);
        if (line.Claim == Claim.Wire)
        {
            example.Type.TryDecodeWhole(bytes, out MessageValue? read);
            Encodes(example.Value ?? read!, bytes, where);
        }
    }

    /// <summary>Equality, where a computed field that is not given matches anything.</summary>
    private static bool AreAlike(object? given, object? read) =>
        (given, read) switch
        {
            (MessageValue a, MessageValue b) => a
                .Type.Fields.Select(
                    (field, i) => (field.Presence == Presence.Computed && a.Values[i] is null) || AreAlike(a.Values[i], b.Values[i])
                )
                .All(same => same),
            (IReadOnlyList<object?> a, IReadOnlyList<object?> b) => a.Count == b.Count && a.Zip(b, AreAlike).All(same => same),
            _ => Equals(given, read),
        };
}
