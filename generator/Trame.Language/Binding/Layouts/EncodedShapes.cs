using Trame.Language.Binding.Shapes;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Gives the shape that an encoded part has on the wire.</summary>
internal static class EncodedShapes
{
    /// <summary>The most bytes that one code of COBS stands before.</summary>
    private const int CobsBlock = 254;

    /// <param name="item">The part.</param>
    /// <param name="plain">The shape of its items.</param>
    /// <param name="blamed">What is blamed if it takes too much.</param>
    /// <param name="isGreedy">Whether its items cannot find their own end.</param>
    public static Shape Of(EncodedItem item, Shape plain, BlamedItem blamed, bool isGreedy) =>
        item.Transform switch
        {
            // Whatever it holds, it runs up to a zero.
            Transform.Cobs => Shape.Run(
                ByteSet.Range(1, byte.MaxValue),
                plain.Min + 1,
                plain.Max + 1 + ((plain.Max / CobsBlock) + 1),
                blamed
            ),
            Transform.Pieces => Shape.Run(ByteSet.All, InPieces(item, plain.Min), InPieces(item, plain.Max)),
            _ => new LoopShape(OneByte(item, plain.Alphabet), plain.Min, plain.Max, isGreedy ? blamed : null),
        };

    private static int InPieces(EncodedItem item, int length)
    {
        long pieces = ((long)length + item.Operand - 1) / item.Operand;
        return (int)Math.Min(length + (pieces * (item.PieceChecksum?.Codec.MaxWidth ?? 0)), Limits.MessageBytes);
    }

    /// <summary>How one plain byte looks once it is encoded.</summary>
    private static Shape OneByte(EncodedItem item, ByteSet plain) =>
        item.Transform switch
        {
            Transform.Hex => Shape.Run(ByteSet.HexDigits, 2, 2),
            Transform.Add => new ByteShape(ByteSet.Of(plain.Members.Select(code => (char)((code + item.Operand) & byte.MaxValue)))),
            Transform.Xor => new ByteShape(ByteSet.Of(plain.Members.Select(code => (char)(code ^ item.Operand)))),
            _ => Stuffed(item.Escapes),
        };

    private static ChoiceShape Stuffed(string triples)
    {
        const int Triple = 3;
        List<string> escapes = [.. Enumerable.Range(0, triples.Length / Triple).Select(index => triples.Substring(index * Triple, Triple))];
        var unescaped = new ByteShape(ByteSet.All - ByteSet.Of(escapes.Select(escape => escape[0])));
        return new ChoiceShape([unescaped, .. escapes.Select(escape => new LiteralShape(escape.Substring(1)))], blamed: null);
    }
}
