namespace Trame.Generator.Tests.Randomized;

/// <summary>Draws small layouts over a few bytes, whose parts differ by little more than their bounds and rules.</summary>
internal sealed class CloseLayout(Dice dice, IReadOnlyList<string> messages)
{
    private readonly List<string> _numbers = [];
    private readonly List<string> _optionals = [];
    private int _fields;

    public string Body()
    {
        List<string> items = [.. Enumerable.Range(0, dice.Next(1, 4)).Select(_ => Item())];
        return $"{string.Join(' ', items)} {Requirement()}";
    }

    private string Name() => $"f{_fields++}";

    private string Bytes() => dice.Pick("\"1\"", "\",\"", "\"A\"", "0x00", "0x01", "\"11\"", "0xFF");

    private string Type() =>
        dice.Pick(
            dice.Pick("digits(2, max = 10)", "digits(2, min = 11)", "digits(1)", "digits(1..2)", "hex(2, min = 0x12)", "bcd(1, max = 30)"),
            dice.Pick("u8", "u8(max = 1)", "u8(min = 2)", "u16be(max = 255)", "u16le(min = 256)", "i16be(max = -1)", "i8(min = 0)"),
            dice.Pick("text(1..3, chars = \"1A\")", "text(0..2, chars = \"1A,\")", "text(1..3, chars = \"1A\", unlike = Word)", "bytes(2)"),
            dice.Pick("date(\"yyMMdd\")", "Word", "Code"),
            messages.Count > 0 ? dice.Pick(messages) : "u8"
        );

    private string Field(string name) => $"{dice.Maybe(3, Bytes())} {Type()} {name} {dice.Maybe(3, Bytes())}";

    private string Item()
    {
        string name = Name();
        switch (dice.Next(10))
        {
            case 0 or 1:
                _optionals.Add(name);
                return $"optional {Field(name)} {dice.Maybe(5, $"[blank = {Bytes()}]")};";
            case 2 or 3:
                return $"oneof {{ {Field(name)}; {Field(Name())}; }}";
            case 4:
                return $"repeated(0..2) {Field(name)};";
            case 5:
                return $"length u8 of {name} [adjust = {dice.Next(2)}]; bytes({dice.Next(3)}..3) {name};";
            case 6:
                _numbers.Add(name);
                return dice.Pick($"u8 {name};", $"digits(2) {name};", $"bits(u8) {{ uint(4) {name}; uint(4) {Name()} [max = 2]; }}");
            case 7:
                return $"{Field(name)}; checksum sum({name}, mask = 0x0F, offset = {dice.Pick("0x30", "0x60")}) as u8;";
            default:
                return $"{Field(name)};";
        }
    }

    private string Requirement()
    {
        if (_optionals is [var first, var second, ..])
        {
            return dice.Pick($"require has({first}) || !has({second});", $"require has({first}) == has({second});", "");
        }

        return _numbers is [var number, ..] ? $"require {number} {dice.Pick("!= 1", "> 11", "& 1 == 0", "<= 1")};" : "";
    }
}
