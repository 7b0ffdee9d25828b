using Trame.Specs.Comidx;
using Trame.Specs.Generique;
using Block = Trame.Specs.Nfp99302.Block;
using BlockEnd = Trame.Specs.Nfp99302.BlockEnd;

namespace Trame.Benchmarks;

/// <summary>Random values and frames, the same in every run.</summary>
internal static class Samples
{
    public const int Size = 4096;

    /// <summary>Numbers on both sides of the limits of any field.</summary>
    public static IEnumerable<int> Limits =>
        [
            .. Enumerable.Range(-1, 130),
            288,
            9999,
            10_000,
            99_999,
            100_000,
            999_999,
            1_000_000,
            -99_999,
            -100_000,
            -999_999,
            -1_000_000,
            int.MinValue,
        ];

    public static T[] Many<T>(Func<Random, T> make)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Size).Select(_ => make(random))];
    }

    /// <summary>The free places take one to four digits, equally often.</summary>
    public static Count Count(Random random) =>
        new(random.Next(100), random.Next(100), random.Next(random.Pick(10, 100, 1000, 10_000)), random.Pick<Display>());

    public static WeightBlock WeightBlock(Random random)
    {
        (int gross, int tare) = (random.Next(60_000), random.Next(15_000));
        return new(
            new(
                gross,
                tare,
                gross - tare,
                random.Next(6),
                random.Pick<Unit>(),
                random.Next(3),
                random.Pick(1, 2, 5),
                random.Pick<LoadState>(),
                random.Pick<ZeroState>(),
                random.Pick<Shown>(),
                random.Pick(5, 6)
            )
        );
    }

    public static Block FullBlock(Random random) =>
        new(
            random.GetString("ABCXYZ123", 3),
            random.Next(10),
            random.GetString("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 =/\r\n", 249),
            random.Pick<BlockEnd>()
        );

    /// <summary>The frame with one byte changed, in each place and to each value, and cut at each length.</summary>
    public static IEnumerable<byte[]> Damaged(byte[] frame)
    {
        for (int at = 0; at < frame.Length; at++)
        {
            yield return frame[..at];
            for (int value = 0; value <= byte.MaxValue; value++)
            {
                yield return [.. frame[..at], (byte)value, .. frame[(at + 1)..]];
            }
        }
    }

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    private static T Pick<T>(this Random random)
        where T : struct, Enum => random.Pick(Enum.GetValues<T>());
}
