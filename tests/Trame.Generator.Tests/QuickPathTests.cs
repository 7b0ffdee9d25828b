using Trame.Descriptors;
using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests;

/// <summary>The examples of the built-in specs, the samples and the features, through both decoders of their types.</summary>
public sealed class QuickPathTests
{
    private static readonly Compiled Specs = Generated
        .From([
            .. Repository
                .Find("specs", "*.trame")
                .Concat(Repository.Find("tests/Trame.Generator.Tests/Features", "*.trame"))
                .Select(SpecFile.InRepository),
        ])
        .Compile();

    private static IEnumerable<(MessageValue Value, byte[] Bytes)> Frames =>
        from protocol in Specs.Protocols
        from example in protocol.Examples
        where example is { Value: not null, Type.IsFrame: true }
        select (example.Value, example.Value.Encode());

    [Theory]
    [InlineData("generique", "Count")]
    [InlineData("comidx", "WeightBlock")]
    [InlineData("nfp99302", "Block")]
    [InlineData("modbus_rtu", "Response")]
    [InlineData("mqtt", "Publish")]
    [InlineData("scpi", "Voltage")]
    public void The_usual_frames_take_the_quick_way(string spec, string frame)
    {
        TypeDescriptor type = Specs.Protocols.Single(protocol => protocol.Name == spec).Types.Single(each => each.Name == frame);
        List<(MessageValue Value, byte[] Bytes)> samples = [.. Frames.Where(sample => sample.Value.Type == type)];

        Assert.NotEmpty(samples);
        Assert.All(samples, sample => Assert.True(DecoderPair.Of(sample.Value).Agree(sample.Bytes)));
    }

    [Fact]
    public void A_frame_that_is_refused_or_unfinished_allocates_nothing()
    {
        var allocating = new SortedSet<string>(StringComparer.Ordinal);
        int refused = 0;
        foreach ((MessageValue value, byte[] bytes) in Frames)
        {
            DecoderPair decoders = DecoderPair.Of(value);
            foreach (byte[] damaged in Enumerable.Range(0, bytes.Length).SelectMany(at => new[] { bytes[..at], Flipped(bytes, at) }))
            {
                decoders.Agree(damaged);
                bool allocates = decoders.Allocated(damaged, out DecodeResult result) > 0;
                refused += result.IsSuccess ? 0 : 1;
                allocating.UnionWith(allocates && !result.IsSuccess ? [value.Type.Name] : []);
            }
        }

        // Its text must be made to be compared with the words that it is unlike.
        Assert.Equal(["Listing"], allocating);
        Assert.True(refused > 1000);
    }

    private static byte[] Flipped(byte[] bytes, int at) => [.. bytes[..at], (byte)(bytes[at] ^ 0x41), .. bytes[(at + 1)..]];
}
