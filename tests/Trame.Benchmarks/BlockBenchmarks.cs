using Trame.Benchmarks.Peers;
using Trame.Specs.Nfp99302;

namespace Trame.Benchmarks;

/// <summary>A block of NF P 99-302 of the full 256 bytes.</summary>
public class BlockBenchmarks() : CodecBenchmarks<Block, HandBlock>(Samples.FullBlock)
{
    protected override IEnumerable<Block> Oddities(Block value) =>
        Samples.Limits.SelectMany<int, Block>(number =>
            [
                value with
                {
                    Address = $"A{(char)number}C",
                },
                value with
                {
                    Address = new('A', number & 7),
                },
                value with
                {
                    Number = number,
                },
                value with
                {
                    Text = $"A{(char)number}",
                },
                value with
                {
                    Text = new('A', number & 0xFF),
                },
                value with
                {
                    End = (BlockEnd)number,
                },
            ]
        );

    protected override byte[] Mend(byte[] frame) => [.. frame.SkipLast(1), (byte)frame.SkipLast(1).Sum(value => value)];
}
