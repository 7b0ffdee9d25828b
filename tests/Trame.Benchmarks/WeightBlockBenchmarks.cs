using Trame.Benchmarks.Peers;
using Trame.Specs.Comidx;

namespace Trame.Benchmarks;

/// <summary>The COMIDX block that holds a weight, in both of its widths.</summary>
public class WeightBlockBenchmarks() : CodecBenchmarks<WeightBlock, HandWeightBlock>(Samples.WeightBlock)
{
    protected override IEnumerable<WeightBlock> Oddities(WeightBlock value) =>
        Samples
            .Limits.SelectMany<int, Weight>(number =>
                [
                    value.Weight with
                    {
                        GrossDigits = number,
                    },
                    value.Weight with
                    {
                        TareDigits = number,
                    },
                    value.Weight with
                    {
                        NetDigits = number,
                    },
                    value.Weight with
                    {
                        Point = number,
                    },
                    value.Weight with
                    {
                        Unit = (Unit)number,
                    },
                    value.Weight with
                    {
                        FixedZeros = number,
                    },
                    value.Weight with
                    {
                        Step = number,
                    },
                    value.Weight with
                    {
                        State = (LoadState)number,
                    },
                    value.Weight with
                    {
                        Zero = (ZeroState)number,
                    },
                    value.Weight with
                    {
                        Shown = (Shown)number,
                    },
                    value.Weight with
                    {
                        Places = number,
                    },
                ]
            )
            .Select(weight => new WeightBlock(weight));

    protected override byte[] Mend(byte[] frame)
    {
        byte[] block = [.. frame.SkipLast(4)];
        int check = block.Aggregate(0, (all, value) => all ^ value);
        return [.. block, (byte)('0' + (check >> 4)), (byte)('0' + (check & 0xF))];
    }
}
