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

    [Theory]
    [InlineData(5, 0x05, 0x1F, true, true, 0x06)]
    [InlineData(7, 0x09, 0, false, false, 0x75)]
    [InlineData(12, 0x80F, 0, false, true, 0xDAF)]
    [InlineData(16, 0x8005, 0xFFFF, true, true, 0x4B37)]
    [InlineData(24, 0x864CFB, 0xB704CE, false, false, 0x21CF02)]
    [InlineData(32, 0x04C11DB7, 0xFFFFFFFF, false, false, 0x0376E6E7)]
    [InlineData(32, 0x04C11DB7, 0xFFFFFFFF, true, true, 0x340BC6D9)]
    public void A_crc_has_the_check_value_of_the_catalogues(
        int width,
        uint polynomial,
        uint initial,
        bool reflectIn,
        bool reflectOut,
        uint check
    ) => Assert.Equal(check, new Crc(width, polynomial, initial, reflectIn, reflectOut).Compute("123456789"u8));
}
