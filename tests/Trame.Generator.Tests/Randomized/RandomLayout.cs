namespace Trame.Generator.Tests.Randomized;

/// <summary>Draws the items of one type. Its few letters and delimiters make near ambiguities common.</summary>
internal sealed class RandomLayout(RandomSpec spec)
{
    private readonly Dice _dice = spec.Dice;
    private readonly List<string> _fields = [];

    public string Body() =>
        Items(isEncoded: false) + _dice.Maybe(3, $" let {spec.Name()} = {Number(2)};") + _dice.Maybe(8, $" require {Condition()};");

    public string Widths() =>
        $"width w = {_dice.Pick("3 | 2", "1 | 4 | 12")}; {Bytes()}; digits(w{Numerals()}) {Declare()}; {Type()} {Declare()}; digits(w) {Declare()};";

    public string Words(string between) =>
        string.Join(
            between,
            Enumerable
                .Range(0, _dice.Next(1, 5))
                .Select(index =>
                    _dice.OneIn(index == 0 ? 2 : 6)
                        ? _dice.Pick("\"A\"", "\"GO\" | \"G\"", "\"1\"")
                        : _dice.Pick(
                            $"{Type()} {Declare()}",
                            $"optional {_dice.Pick("", "\"K=\"", "\"K\"")} {Type()} {Declare()} {_dice.Maybe(5, "\"A\"")} [{spec.RightOption()}]",
                            $"repeated(0..3) {_dice.Maybe(2, "\"R=\"")} {Type()} {Declare()}",
                            $"repeated(0..3) text(1..5, chars = \"a= \") {Declare()} [marker = \"=\"]"
                        )
                )
        );

    public string Field()
    {
        (string modifier, string option) = _dice.Next(14) switch
        {
            0 or 1 => ("optional", ""),
            2 => ("optional", $"blank = {Bytes()}"),
            3 when _fields.Count > 0 => ("optional", $"when = {Condition()}"),
            4 => ($"repeated({Size(0)})", ""),
            5 => ($"repeated({Size(0)})", $"separator = {Bytes()}"),
            _ => ("", ""),
        };
        return $"{modifier} {_dice.Maybe(3, Bytes())} {Type()} {Declare()} {_dice.Maybe(4, Bytes())} [{option}]";
    }

    private string Items(bool isEncoded)
    {
        List<string> items = [.. Enumerable.Range(0, _dice.Next(5)).Select(_ => spec.Doc() + Item(isEncoded))];
        for (int guards = _dice.Pick(0, 0, 1, 1, 2); items.Count > 0 && guards > 0; guards--)
        {
            int first = _dice.Next(items.Count);
            items.Insert(_dice.Next(first, items.Count) + 1, $"mark z{guards};");
            items.Insert(first, $"mark a{guards};");
            items.Insert(
                _dice.Next(items.Count + 1),
                _dice.OneIn(2)
                    ? $"length {Plain()} of a{guards}..z{guards} [adjust = {_dice.Pick(0, 0, 2, -1)}];"
                    : Checksum($"a{guards}..z{guards}")
            );
        }

        return string.Join(" ", items);
    }

    private string Item(bool isEncoded) =>
        _dice.Next(18) switch
        {
            0 or 1 => $"{Bytes()};",
            2 => _dice.Pick("\"A\" | \"AB\";", "\"\" | CR LF;", "\"1\" | \"2\";", "reserved(2);", "reserved(1, fill = ' ');"),
            3 or 4 =>
                $"oneof {{ {string.Concat(Enumerable.Range(0, _dice.Next(1, 4)).Select(_ => $"{_dice.Pick("", Bytes())} {Type()} {Declare()} {_dice.Maybe(3, Bytes())}; "))}}}",
            5 when _dice.OneIn(3) =>
                $"bits(bytes(9)) [order = {_dice.Pick("lsb", "msb")}] {{ uint(3) {Declare()}; {_dice.Pick("int", "uint")}(64) {Declare()}; reserved(5, value = 17); }}",
            5 => Bits(),
            6 when !isEncoded =>
                $"encoded {_dice.Pick("hex", "escaped(DLE = DLE DLE)", "escaped(ETX = 'A' '1', 'A' = 'A' 'A', '0' = 'A' ETX)")} {{ {Items(isEncoded: true)} }}",
            7 when Declare() is var name =>
                $"count {_dice.Pick(Plain(), "digits(1..2)")} of {name}; {_dice.Maybe(2, "',';")} repeated({Size(0)}) {Type()} {name} [{_dice.Maybe(3, "separator = ','")}];",
            8 =>
                $"{Type()} {Declare()} [leave = 2]; {_dice.Pick("checksum xor(start..here) as hex(2);", "\"AB\";", $"digits(2) {Declare()};")} {_dice.Maybe(2, "CR;")}",
            _ => Field() + ";",
        };

    private string Bits() =>
        $"bits({_dice.Pick("u8", "hex(2)", "nibbles(0x30)")}) [order = {_dice.Pick("lsb", "msb")}] {{ bool {Declare()}; "
        + _dice.Pick(
            $"int(3) {Declare()}; uint(4, max = 9) {Declare()}; }}",
            $"{spec.Named(isEnum: true)}(7) {Declare()}; }}",
            $"reserved(2); int(4, scale = 1) {Declare()}; reserved(1, value = 1); }}"
        );

    private string Checksum(string range) =>
        "checksum "
        + _dice.Pick(
            $"{_dice.Pick("xor", "sum", "negated_sum")}({range}{_dice.Pick("", ", init = 7", ", modulus = 97", ", mask = 0x3F, offset = 0x20", ", xor_out = 0xFF")}) as {Plain()};",
            $"fletcher({range}) as {_dice.Pick("u16le", "hex(8)")};",
            $"crc({range}, poly = 7, reflect = {_dice.Pick("true", "false")}) as {Plain()};"
        );

    private string Plain() =>
        _dice.Pick(
            "u8",
            "u8",
            "u16be",
            "u32le",
            "u64be",
            "hex(2)",
            "digits(3)",
            "digits(3, pad = ' ')",
            "bcd(2)",
            "nibbles(0x30)",
            "u8(max = 20)",
            "u8(min = 2)"
        );

    private string Type() =>
        _dice.Next(16) switch
        {
            0 => $"digits({_dice.Pick(1, 2, 3, 9, 10, 18)}{Numerals()}{Bounds()})",
            1 => $"digits({Size(1)}{_dice.Pick("", ", sign = \"-\"", ", sign = \"+-\"")}{Bounds()})",
            2 =>
                $"decimal({_dice.Pick("6", "27", "1..8")}{Numerals()}{_dice.Pick("", ", places = 2", ", places = 0", ", whole = 2, point = ','", ", min = -1.5, max = 20")})",
            3 =>
                $"hex({_dice.Pick("2", "1..3", "8", "16", "1..16", "4, signed = true", "16, signed = true", "2, case = lower")}{Bounds()})",
            4 => $"{_dice.Pick("bcd(1", "bcd(9, order = little", "nibbles(0x30", "nibbles(0xF0, width = 16")}{Bounds()})",
            5 or 6 => $"{_dice.Pick("u8", "u8", "i8", "u16le", "i24be", "u32be", "i32le", "i64be", "u64le")}({Bounds().TrimStart(',')})",
            7 => _dice.Pick("f32le", "f64be", "char", "date(\"ddMMyy\")", "time(\"HHmmss.FFF\")", "datetime(\"yyyy-MM-ddTHH:mm:ss,fff\")"),
            8 or 9 =>
                $"text({Size(0)}{_dice.Pick("", ", chars = \"AB1\"", ", chars = \"a-z\"", ", except = \",A\"", ", secret = true", $", chars = \"AB\", unlike = {spec.Named(isEnum: true)}")})",
            10 => _dice.Pick(
                $"bytes({Size(0)})",
                "bytes(0..600, except = ETX)",
                "text(4, pad = ' ')",
                "text(3, pad = '0', align = right)",
                "text(0..5, trim = true)"
            ),
            11 => spec.Named(isEnum: true),
            _ => spec.Named(isEnum: false),
        };

    private string Numerals() =>
        _dice.Pick("", "", ", sign = \"-\"", ", sign = \" -\"") + _dice.Pick("", "", ", pad = ' '", ", pad = '0' | ' '");

    private string Bounds() => _dice.Pick("", "", "", ", max = 9", ", min = 1", ", min = 3, max = 3", ", scale = 2", ", scale = 18");

    private string Size(int lowest) => _dice.Pick("1", "2", $"{lowest}..2", $"{lowest}..4", "2..3");

    private string Bytes() =>
        _dice.Pick("','", "','", "'A'", "\"AB\"", "'1'", "'.'", "' '", "'-'", "STX", "DLE ETX", "CR", "0xFF", "\"\\\"\\\\\"");

    private string Declare()
    {
        _fields.Add(spec.Name());
        return _fields[^1];
    }

    private string Known() => _fields.Count > 0 ? _dice.Pick(_fields) : "1";

    private string Condition() =>
        _dice.Pick(
            $"{Known()} {_dice.Pick("<", ">=", "==", "!=")} {Number(1)}",
            $"{Known()} > 3 || !({Known()} < 1)",
            $"has({Known()})",
            $"{Known()} == FIRST",
            $"{Known()} != \"A\"",
            Known()
        );

    private string Number(int depth) =>
        _dice.Next(depth > 0 ? 8 : 3) switch
        {
            0 => _dice.Pick("0", "2", "-1", "0.5", "0xFF", "4000000000"),
            1 => Known(),
            2 => _dice.Pick(Known(), $"size({Known()})", $"number({Known()})"),
            3 => _dice.Pick(
                $"-({Number(depth - 1)})",
                $"floor({Number(depth - 1)})",
                $"round({Number(depth - 1)}, 1)",
                $"pow10({Number(depth - 1)})"
            ),
            4 => $"({Condition()} ? {Number(depth - 1)} : {Number(depth - 1)})",
            _ => $"({Number(depth - 1)} {_dice.Pick("+", "-", "*", "/", "%", "&")} {Number(depth - 1)})",
        };
}
