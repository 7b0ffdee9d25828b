using CsCheck;
using Trame.Specs.Comidx;
using Trame.Specs.Generique;
using Nfp = Trame.Specs.Nfp99302;

namespace Trame.Specs.Tests.Codecs;

/// <summary>Generators of valid values of the built-in frames that carry data.</summary>
internal static class ValidFrames
{
    public static Gen<Count> Counts =>
        Gen.Select(
            Gen.Int[0, 99],
            Gen.Int[0, 99],
            Gen.OneOf(Gen.Int[0, 120], Gen.Int[0, 9999]),
            Gen.Enum<Display>(),
            (controller, carPark, places, display) => new Count(controller, carPark, places, display)
        );

    public static Gen<WeightBlock> WeightBlocks =>
        from places in Gen.Int[5, 6]
        let most = places == 5 ? 99_999 : 999_999
        from weights in Gen.Select(Gen.Int[-most, most], Gen.Int[0, most], Gen.Int[-most, most])
        from scale in Gen.Select(Gen.Int[0, places], Gen.Enum<Unit>(), Gen.Int[0, 2], Gen.OneOf(Gen.Int[1, 2], Gen.Const(5)))
        from status in Gen.Select(Gen.Enum<LoadState>(), Gen.Enum<ZeroState>(), Gen.Enum<Shown>())
        select new WeightBlock(
            new(
                weights.Item1,
                weights.Item2,
                weights.Item3,
                scale.Item1,
                scale.Item2,
                scale.Item3,
                scale.Item4,
                status.Item1,
                status.Item2,
                status.Item3,
                places
            )
        );

    public static Gen<Block> ComidxBlocks => Text(' ', '~', "", 0, 128).Select(data => new Block(data));

    public static Gen<Nfp.Selection> Selections => Gen.Select(Address, BlockText(""), (address, text) => new Nfp.Selection(address, text));

    public static Gen<Nfp.Block> Blocks =>
        Gen.Select(Address, Gen.Int[0, 9], BlockText(""), Gen.Enum<Nfp.BlockEnd>(), (address, number, text, end) =>
            new Nfp.Block(address, number, text, end)
        );

    public static Gen<Nfp.TestBlock> TestBlocks =>
        Gen.Select(Address, Gen.Int[0, 9], BlockText("!+"), Gen.Enum<Nfp.TestBlockEnd>(), (address, number, text, end) =>
            new Nfp.TestBlock(address, number, text, end)
        );

    private static Gen<string> Address => Text(' ', '~', "!+-?", 3, 3);

    private static Gen<string> BlockText(string except) => Text('\0', '\u007F', "\u0002\u0003\u0005\u0017" + except, 0, 249);

    private static Gen<string> Text(char first, char last, string except, int min, int max) =>
        Gen.String[Gen.Char[string.Concat(Enumerable.Range(first, last - first + 1).Select(code => (char)code).Except(except))], min, max];
}
