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
        from gross in Gen.Int[-most, most]
        from tare in Gen.Int[0, most]
        from net in Gen.Int[-most, most]
        from point in Gen.Int[0, places]
        from unit in Gen.Enum<Unit>()
        from fixedZeros in Gen.Int[0, 2]
        from step in Gen.OneOf(Gen.Int[1, 2], Gen.Const(5))
        from state in Gen.Enum<LoadState>()
        from zero in Gen.Enum<ZeroState>()
        from shown in Gen.Enum<Shown>()
        select new WeightBlock(new Weight(gross, tare, net, point, unit, fixedZeros, step, state, zero, shown, places));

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

    private static Gen<string> Text(char first, char last, string except, int min, int max)
    {
        IEnumerable<char> range = Enumerable.Range(first, last - first + 1).Select(code => (char)code);
        string alphabet = string.Concat(range.Except(except));
        return Gen.String[Gen.Char[alphabet], min, max];
    }
}
