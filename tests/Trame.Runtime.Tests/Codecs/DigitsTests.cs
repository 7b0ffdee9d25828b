using System.Globalization;
using System.Text;
using Trame.Codecs;

namespace Trame.Runtime.Tests.Codecs;

/// <summary>Digits are read and written several at once, which must give what one at a time would.</summary>
public class DigitsTests
{
    [Theory]
    [MemberData(nameof(Widths))]
    public void A_run_stops_at_any_other_byte_wherever_the_input_ends(int width)
    {
        for (int digits = 0; digits <= width + 1; digits++)
        {
            for (int other = 0; other <= byte.MaxValue; other++)
            {
                byte[] input = [(byte)'7', .. "9081726354091827364"u8[..digits], (byte)other, .. "55555555"u8];
                foreach (int length in (int[])[1 + digits, 2 + digits, input.Length])
                {
                    AssertReads(input[..length], width);
                }
            }
        }
    }

    [Fact]
    public void A_sign_is_a_minus_or_the_given_plus()
    {
        for (int sign = 0; sign <= byte.MaxValue; sign++)
        {
            int at = 0;
            bool isRead = Digits.TryReadSign([(byte)sign], ref at, (byte)' ', out bool isNegative);
            Assert.Equal((sign is ' ' or '-', sign == '-', isRead ? 1 : 0), (isRead, isNegative, at));
        }
    }

    [Fact]
    public void Every_short_number_is_written_in_its_own_bytes()
    {
        for (int value = 0; value <= 9999; value++)
        {
            for (int min = 1; min <= 4; min++)
            {
                AssertWrites(value, min, buffer => Digits.WriteShort(buffer, 1, value, min));
            }

            AssertWrites(value % 100, 2, buffer => Digits.WriteTwo(buffer, 1, value % 100));
            AssertWrites(value * 10_001, 8, buffer => Digits.Write(buffer, 1, value * 10_001, 8));
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void A_number_of_any_width_is_written_in_its_own_bytes(int width)
    {
        long largest = long.Parse(new string('9', width), CultureInfo.InvariantCulture);
        var random = new Random(width);
        foreach (long value in Enumerable.Range(0, 200).Select(_ => random.NextInt64(largest)).Concat([0, largest]))
        {
            AssertWrites(value, width, buffer => Digits.Write(buffer, 1, value, width));
        }
    }

    public static TheoryData<int> Widths() => [1, 2, 3, 4, 5, 6, 7, 8, 9, 18];

    private static void AssertReads(byte[] input, int max)
    {
        byte[] run = [.. input.Skip(1).Take(max).TakeWhile(value => char.IsAsciiDigit((char)value))];
        long number = run.Aggregate(0L, (total, digit) => (total * 10) + digit - '0');
        int at = 1;
        void Expect(bool expected, bool isRead, long value)
        {
            Assert.Equal((expected, 1 + run.Length, expected ? number : value), (isRead, at, value));
            at = 1;
        }

        Expect(run.Length == max, Digits.TryReadFixed(input, ref at, max, out long read), read);
        Expect(run.Length > 0, Digits.TryRead(input, ref at, 1, max, isFinal: true, out read), read);

        // While more may come, a run that is not full counts only if something follows it.
        bool hasEnded = run.Length == max || (run.Length > 1 && 1 + run.Length < input.Length);
        Expect(hasEnded, Digits.TryRead(input, ref at, Math.Min(2, max), max, isFinal: false, out read), read);
        if (max == 2)
        {
            Expect(run.Length == 2, Digits.TryReadTwo(input, ref at, out read), read);
        }
    }

    private static void AssertWrites(long value, int width, Func<byte[], int> write)
    {
        string digits = value.ToString(CultureInfo.InvariantCulture).PadLeft(width, '0');
        byte[] buffer = Encoding.ASCII.GetBytes(new string('.', digits.Length + 2));

        Assert.Equal(1 + digits.Length, write(buffer));
        Assert.Equal($".{digits}.", Encoding.ASCII.GetString(buffer));
    }
}
