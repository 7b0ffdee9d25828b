using Trame.Codecs;

namespace Trame.Runtime.Tests.Codecs;

public class ChecksumsTests
{
    // Past two of the batches in which Sum empties its lanes.
    private const int Longest = 4200;

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(15)]
    public void Xor_and_sum_match_a_plain_loop_at_every_length(int misalignment)
    {
        var bytes = new byte[Longest];
        new Random(misalignment).NextBytes(bytes);

        AssertEveryPrefix(bytes.AsSpan(misalignment));
    }

    [Fact]
    public void The_largest_bytes_overflow_no_lane() => AssertEveryPrefix([.. Enumerable.Repeat(byte.MaxValue, Longest)]);

    private static void AssertEveryPrefix(ReadOnlySpan<byte> bytes)
    {
        uint xor = 0;
        uint sum = 0;
        for (int length = 0; length < bytes.Length; length++)
        {
            Assert.Equal((length, xor, sum), (length, Checksums.Xor(bytes[..length]), Checksums.Sum(bytes[..length])));
            xor ^= bytes[length];
            sum += bytes[length];
        }
    }
}
