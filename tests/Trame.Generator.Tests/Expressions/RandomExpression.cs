using Trame.Generator.Tests.Randomized;

namespace Trame.Generator.Tests.Expressions;

/// <summary>Well-typed expressions over the fields of <see cref="BothWays"/>. Some could overflow or divide by zero.</summary>
internal sealed class RandomExpression(Dice dice)
{
    private const int Depth = 3;

    private static readonly string[] Numbers =
    [
        .. "small price flags huge number real inner.n inner.twice 0 1 2 3 -1 0.5 255 2147483648 9000000000000000000".Split(' '),
    ];

    private static readonly string[] Texts = ["word", "raw", "label", "\"\"", "\"1\"", "\"no\"", "\" 1\" \"2\""];
    private static readonly string[] Comparisons = ["==", "!=", "<", "<=", ">", ">="];

    public string Next() => dice.OneIn(2) ? Number(Depth) : Flag(Depth);

    private string Number(int depth)
    {
        int below = depth - 1;
        return (depth <= 0 ? 0 : dice.Next(12)) switch
        {
            0 or 1 => dice.Pick(Numbers),
            2 or 3 or 4 => $"({Number(below)} {dice.Pick("+", "-", "*", "/", "%", "&")} {Number(below)})",
            5 => $"{dice.Pick("abs", "floor", "pow10", "-")}({Number(below)})",
            6 => $"round({Number(below)}, {dice.Pick("0", "1", "number", "inner.n")})",
            7 => $"({Flag(below)} ? {Number(below)} : {dice.Pick(Number(below), "none")})",
            8 => $"{dice.Pick("size", "number")}({Text(below)})",
            9 => $"code({Text(below)}, {Number(below)})",
            _ => $"{List(below)}[{Number(below)}]",
        };
    }

    private string Flag(int depth)
    {
        int below = depth - 1;
        return (depth <= 0 ? 0 : dice.Next(9)) switch
        {
            0 => $"(status {dice.Pick("==", "!=")} {dice.Pick("ACK", "NAK", "BUSY")})",
            1 or 2 => $"({Number(below)} {dice.Pick(Comparisons)} {Number(below)})",
            3 => $"({Flag(below)} {dice.Pick("&&", "||", "==", "!=")} {Flag(below)})",
            4 => $"!{Flag(below)}",
            5 => $"has({dice.Pick(Number(below), Text(below))})",
            6 => $"{dice.Pick("contains", "starts_with")}({Text(below)}, {Text(below)})",
            7 => $"contains({List(below)}, {Number(below)})",
            _ => $"({Text(below)} {dice.Pick("==", "!=")} {Text(below)})",
        };
    }

    private string Text(int depth)
    {
        int below = depth - 1;
        return (depth <= 0 ? 0 : dice.Next(3)) switch
        {
            0 => dice.Pick(Texts),
            1 => $"slice({Text(below)}, {Number(below)}, {dice.Pick(Number(below), "none")})",
            _ => $"({Flag(below)} ? {Text(below)} : {Text(below)})",
        };
    }

    private string List(int depth) => dice.OneIn(2) ? "list" : $"[{Number(depth)}, {Number(depth)}]";
}
