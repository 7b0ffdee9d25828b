using CsCheck;
using Trame.Framing;

namespace Trame.Specs.Tests.Codecs;

/// <summary>What holds for every frame type.</summary>
public abstract class FrameProperties<T>(Gen<T> values)
    where T : IFrame<T>
{
    private Gen<byte[]> Damaged =>
        from value in values
        let wire = value.Encode()
        from at in Gen.Int[0, wire.Length - 1]
        from dropped in Gen.Int[0, 2]
        from inserted in Gen.Byte.Array[0, 2]
        select (byte[])[.. wire[..at], .. inserted, .. wire.Skip(at + dropped)];

    private Gen<byte[]> AnyBytes => Gen.OneOf(Damaged, Gen.Byte.Array[0, 40]);

    private Gen<byte[]> FramesOrNoise => Gen.OneOf(AnyBytes, values.Select(value => value.Encode()));

    [Fact]
    public void Any_valid_value_round_trips() => ForAll(values, value =>
        {
            byte[] wire = value.Encode();

            Assert.Empty(value.Validate());
            Assert.InRange(wire.Length, 1, T.MaxLength);
            Assert.Equal(value, T.Decode(wire));
        });

    [Fact]
    public void Encoding_needs_and_touches_only_the_bytes_of_the_frame() => ForAll(values, value =>
        {
            byte[] wire = value.Encode();
            byte[] buffer = [.. Enumerable.Repeat((byte)0xAA, T.MaxLength + 8)];

            Assert.False(value.TryEncode(buffer.AsSpan(0, wire.Length - 1), out _));
            Assert.True(value.TryEncode(buffer, out int written));
            Assert.Equal(wire, buffer[..written]);
            Assert.False(buffer.AsSpan(written).ContainsAnyExcept((byte)0xAA));
        });

    [Fact]
    public void Joined_frames_are_all_found_however_they_are_split() => ForAll(Gen.Select(values.Array[1, 5], Gen.Int), input =>
        {
            (T[] frames, int splitSeed) = input;
            byte[] stream = [.. frames.SelectMany(frame => frame.Encode())];

            Assert.Equal(frames, Scan(stream, new Random(splitSeed)).Select(found => found.Frame));
        });

    [Fact]
    public void Any_split_of_a_noisy_stream_gives_the_same_frames() => ForAll(Gen.Select(FramesOrNoise.Array[1, 6], Gen.Int), input =>
        {
            (byte[][] pieces, int splitSeed) = input;
            byte[] stream = [.. pieces.SelectMany(piece => piece)];
            IEnumerable<(long, T)> Frames(Random splits) =>
                Scan(stream, splits).Where(found => found.IsFrame).Select(found => (found.Offset, found.Frame));

            Assert.Equal(Frames(splits: null), Frames(new Random(splitSeed)));
        });

    [Fact]
    public void Any_bytes_give_a_valid_value_or_say_what_is_wrong() => ForAll(AnyBytes, bytes =>
        {
            DecodeResult result = T.TryDecode(bytes, out T value);

            Assert.InRange(result.Offset, 0, bytes.Length);
            if (result.IsSuccess)
            {
                Assert.Equal(value, T.Decode(value.Encode()));
            }
            else
            {
                Assert.DoesNotContain("", (string[])[result.Field, result.Expected, result.Found]);
            }
        });

    // CsCheck's own seed fixes only the first sample.
    private static void ForAll<TInput>(Gen<TInput> inputs, Action<TInput> assert)
    {
        var random = new PCG(1, 1);
        for (int i = 0; i < 300; i++)
        {
            assert(inputs.Generate(random, null, out _));
        }
    }

    /// <param name="stream">The input.</param>
    /// <param name="splits">Chooses the size of each piece. Without it, the input arrives whole.</param>
    private static List<FrameEvent<T>> Scan(byte[] stream, Random splits)
    {
        FrameScanner<T> scanner = FrameScanner.Create<T>();
        var events = new List<FrameEvent<T>>();
        for (int at = 0; at < stream.Length; )
        {
            int length = Math.Min(stream.Length - at, splits?.Next(1, 12) ?? int.MaxValue);
            scanner.Append(stream.AsSpan(at, length));
            at += length;
            if (at == stream.Length)
            {
                scanner.Flush();
            }

            while (scanner.TryRead(out FrameEvent<T> next))
            {
                events.Add(next);
            }
        }

        return events;
    }
}
