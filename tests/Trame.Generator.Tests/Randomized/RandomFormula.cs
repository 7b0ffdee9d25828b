namespace Trame.Generator.Tests.Randomized;

/// <summary>Draws formulas over the fields that a type has so far.</summary>
internal sealed class RandomFormula(Dice dice, IReadOnlyList<string> fields)
{
    public string Condition() =>
        dice.Pick(
            $"{Known()} {dice.Pick("<", ">=", "==", "!=")} {Number(1)}",
            $"{Known()} > 3 || !({Known()} < 1)",
            $"has({Known()})",
            $"{Known()} == FIRST",
            $"{Known()} != \"A\"",
            Known()
        );

    public string Number(int depth) =>
        dice.Next(depth > 0 ? 8 : 3) switch
        {
            0 => dice.Pick("0", "2", "-1", "0.5", "0xFF", "4000000000"),
            1 => Known(),
            2 => dice.Pick(Known(), $"size({Known()})", $"number({Known()})"),
            3 => dice.Pick(
                $"-({Number(depth - 1)})",
                $"floor({Number(depth - 1)})",
                $"round({Number(depth - 1)}, 1)",
                $"pow10({Number(depth - 1)})"
            ),
            4 => $"({Condition()} ? {Number(depth - 1)} : {Number(depth - 1)})",
            _ => $"({Number(depth - 1)} {dice.Pick("+", "-", "*", "/", "%", "&")} {Number(depth - 1)})",
        };

    private string Known() => fields.Count > 0 ? dice.Pick(fields) : "1";
}
