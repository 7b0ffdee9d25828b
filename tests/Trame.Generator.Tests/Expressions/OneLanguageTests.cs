using Trame.Generator.Tests.Harness;
using Trame.Generator.Tests.Randomized;

namespace Trame.Generator.Tests.Expressions;

/// <summary>An expression means the same in a formula and in a scenario.</summary>
public sealed class OneLanguageTests
{
    private const int ExpressionsPerSeed = 120;

    // -12, 1.25, two masks, NAK, JAMMED, a padded number, two bytes, a date, a time, [3, 5, 7], 4 and 1.5. The optional fields are absent.
    private const string Message = "-12" + "125" + "F0000001" + "FFFFFFFFFFFFFFFF" + "\u0015" + "07" + "  12" + "~\r" + Tail;
    private const string Tail = "19960318" + "1722" + "357" + "4" + "?\u00C0\0\0";

    private static readonly Dictionary<string, string> Values = new()
    {
        ["4294967295 & 2147483648"] = "2147483648",
        ["flags & 0x80000001"] = "2147483649",
        ["huge & 0x8000000000000001"] = "9223372036854775809",
        ["small & 0xFF"] = "244",
        ["small & -4"] = "-12",
        ["flags & 3 == 1"] = "true",
        ["abs(small)"] = "12",
        ["abs(price - 2)"] = "0.75",
        ["round(price, 1)"] = "1.3",
        ["round(-price, 1)"] = "-1.3",
        ["round(price, inner.n)"] = "1.25",
        ["floor(-price)"] = "-2",
        ["pow10(-inner.n)"] = "0.0001",
        ["pow10(inner.twice)"] = "100000000",
        ["7 / 2"] = "3.5",
        ["small % 5"] = "-2",
        ["small % -5"] = "-2",
        ["inner.twice + 1"] = "9",
        ["real * 2"] = "3",
        ["number + 1"] = "none",
        ["abs(number)"] = "none",
        ["number < 1"] = "false",
        ["number >= 1"] = "false",
        ["number != 1"] = "true",
        ["number == none"] = "true",
        ["has(number) ? number : -1"] = "-1",
        ["small < 0 ? none : small"] = "none",
        ["size(label)"] = "none",
        ["contains(label, \"on\")"] = "false",
        ["starts_with(label, \"n\")"] = "false",
        ["code(label, 0)"] = "none",
        ["has(slice(label, 0, 1))"] = "false",
        ["label != \"none\""] = "true",
        ["size(word)"] = "4",
        ["size(raw)"] = "2",
        ["size(list)"] = "3",
        ["number(word)"] = "12",
        ["number(slice(word, -1, none))"] = "2",
        ["code(word, -1)"] = "50",
        ["code(word, 4)"] = "none",
        ["code(word, -5)"] = "none",
        ["contains(word, \"12\")"] = "true",
        ["starts_with(word, SP)"] = "true",
        ["raw == 0x7E CR"] = "true",
        ["starts_with(raw, sync)"] = "true",
        ["slice(raw, 0, 1) == 0x7E"] = "true",
        ["code(raw, 1) == CR"] = "true",
        ["code(raw, 0) == sync"] = "true",
        ["word == slice(word, 0, 9)"] = "true",
        ["list[0] + list[-1]"] = "10",
        ["list[3]"] = "none",
        ["[10, 100][inner.n - 3]"] = "100",
        ["contains(list, 5)"] = "true",
        ["contains([1, 2], small)"] = "false",
        ["status == NAK"] = "true",
        ["NAK == status"] = "true",
        ["status != \"NAK\""] = "false",
        ["contains([ACK, BUSY], status)"] = "false",
        ["contains([ACK, NAK], status)"] = "true",
        ["(small < 0 ? NAK : ACK) == status"] = "true",
        ["code == JAMMED"] = "true",
        ["code == 7"] = "true",
        ["code == 8"] = "false",
        ["day == \"1996-03-18\""] = "true",
        ["day < \"1996-03-19\""] = "true",
        ["\"17:22:00\" <= hour"] = "true",
        ["hour > \"17:22:00\""] = "false",
    };

    private static readonly Lazy<BothWays> Listed = new(() => new BothWays(Message, [.. Values.Keys]));

    public static TheoryData<string> Expressions => [.. Values.Keys];

    public static TheoryData<int> Seeds => RandomSpecTests.Seeds(usual: "1..2");

    [Theory]
    [MemberData(nameof(Expressions))]
    public async Task Both_give_the_value_that_was_worked_out(string expression)
    {
        int index = Values.Keys.ToList().IndexOf(expression);

        Assert.Equal(Values[expression], Listed.Value.AsFormula(index));
        Assert.Equal(Values[expression], await Listed.Value.InScenarioAsync(index));
    }

    [Theory]
    [MemberData(nameof(Seeds), DisableDiscoveryEnumeration = true)]
    public async Task Whatever_a_formula_may_say_a_scenario_says_alike(int seed)
    {
        var random = new RandomExpression(new Dice(seed));
        string[] tried = [.. Enumerable.Range(0, ExpressionsPerSeed).Select(_ => random.Next())];
        string[] accepted = [.. tried.Where(expression => Generated.From(BothWays.WithFormulas([expression])).Ids.Length == 0)];
        var both = new BothWays(seed % 2 == 0 ? Message : Message + "n3tno", accepted);

        Assert.InRange(accepted.Length, ExpressionsPerSeed / 3, ExpressionsPerSeed);
        foreach ((int index, string expression) in accepted.Index())
        {
            Assert.Equal($"{expression} = {both.AsFormula(index)}", $"{expression} = {await both.InScenarioAsync(index)}");
        }
    }

    [Theory]
    [InlineData("word * 2", "'*' takes a number, then a number")]
    [InlineData("status == 1", "Use ACK, NAK or BUSY")]
    [InlineData("status == code", "compares a member of Status with a member of Code")]
    [InlineData("small == none", "an optional value with none")]
    [InlineData("matches(word, \"1\")", "matches() is for scenarios")]
    [InlineData("1 / small", "can never be zero")]
    [InlineData("price & 1", "two whole numbers")]
    [InlineData("list[price]", "an index is a whole number")]
    [InlineData("huge * huge", "could overflow")]
    [InlineData("round(price, small)", "0 to 28 decimals")]
    [InlineData("abs(1, 2)", "abs() takes 1 argument")]
    public void What_could_go_wrong_in_a_decoder_is_one_error(string formula, string cause)
    {
        Generated generated = Generated.From(BothWays.WithFormulas([formula, "f0 + 1"]));

        Assert.Equal(["TRM0015"], generated.Ids);
        Assert.Contains(cause, generated.Mistakes);
    }
}
