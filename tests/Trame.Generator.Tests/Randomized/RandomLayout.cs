namespace Trame.Generator.Tests.Randomized;

/// <summary>Draws the items of one type.</summary>
internal sealed class RandomLayout(RandomSpec spec)
{
    private readonly Dice _dice = spec.Dice;
    private readonly RandomTypes _types = new(spec);
    private readonly List<string> _fields = [];

    private RandomFormula Formulas => new(_dice, _fields);

    public string Body()
    {
        string items = Items(isEncoded: false);
        string computed = _dice.Maybe(3, $" let {spec.Name()} = {Formulas.Number(2)};");
        string rule = _dice.Maybe(8, $" require {Formulas.Condition()};");
        return items + computed + rule;
    }

    public string Widths()
    {
        string start = $"width w = {_dice.Pick("3 | 2", "1 | 4 | 12")}; {_types.Bytes()};";
        return $"{start} digits(w{_types.Numerals()}) {Declare()}; {TypedName()}; digits(w) {Declare()};";
    }

    /// <summary>One field under one transform or checksum, since among many items those seldom survive.</summary>
    public string Guarded()
    {
        string field = TypedName() + ";";
        string encoding = _dice.Pick("cobs", "cobs", "add(0x33)", "xor(0x80)", "hex");
        string sum = $"checksum sum(start..here) as {_dice.Pick("hex(1..4)", "digits(1..5)")};";
        return _dice.OneIn(3) ? $"{field} '!'; {sum} CR;" : $"encoded {encoding} {{ {field} {_dice.Maybe(3, $"'!'; {sum}")} }} 0x00;";
    }

    public string Words(string between) => string.Join(between, Enumerable.Range(0, _dice.Next(1, 5)).Select(Word));

    public string Field()
    {
        (string modifier, string option) = _dice.Next(14) switch
        {
            0 or 1 => ("optional", ""),
            2 => ("optional", $"blank = {_types.Bytes()}"),
            3 when _fields.Count > 0 => ("optional", $"when = {Formulas.Condition()}"),
            4 => ($"repeated({_types.Size(0)})", ""),
            5 => ($"repeated({_types.Size(0)})", $"separator = {_types.Bytes()}"),
            _ => ("", ""),
        };
        return $"{modifier} {_dice.Maybe(3, _types.Bytes())} {TypedName()} {_dice.Maybe(4, _types.Bytes())} [{option}]";
    }

    private string Word(int index)
    {
        bool isKeyword = _dice.OneIn(index == 0 ? 2 : 6);
        if (isKeyword)
        {
            return _dice.Pick("\"A\"", "\"GO\" | \"G\"", "\"1\"");
        }

        return _dice.Pick(
            TypedName(),
            $"optional {_dice.Pick("", "\"K=\"", "\"K\"")} {TypedName()} {_dice.Maybe(5, "\"A\"")} [{spec.RightOption()}]",
            $"repeated(0..3) {_dice.Maybe(2, "\"R=\"")} {TypedName()}",
            $"repeated(0..3) text(1..5, chars = \"a= \") {Declare()} [marker = \"=\"]"
        );
    }

    private string Items(bool isEncoded)
    {
        List<string> items = [.. Enumerable.Range(0, _dice.Next(5)).Select(_ => spec.Doc() + Item(isEncoded))];
        for (int guards = _dice.Pick(0, 0, 1, 1, 2); items.Count > 0 && guards > 0; guards--)
        {
            AddGuard(items, guards);
        }

        return string.Join(" ", items);
    }

    /// <summary>Marks a range of the items, and puts a length or a checksum of it anywhere among them.</summary>
    private void AddGuard(List<string> items, int number)
    {
        int first = _dice.Next(items.Count);
        items.Insert(_dice.Next(first, items.Count) + 1, $"mark z{number};");
        items.Insert(first, $"mark a{number};");

        string range = $"a{number}..z{number}";
        int place = _dice.Next(items.Count + 1);
        items.Insert(place, _dice.OneIn(2) ? Length(range) : Checksum(range));
    }

    private string Item(bool isEncoded) =>
        _dice.Next(22) switch
        {
            0 or 1 => $"{_types.Bytes()};",
            2 => _dice.Pick("\"A\" | \"AB\";", "\"\" | CR LF;", "\"1\" | \"2\";", "reserved(2);", "reserved(1, fill = ' ');"),
            3 or 4 => Choice(),
            5 when _dice.OneIn(3) => LongBits(),
            5 => Bits(),
            6 when !isEncoded => Encoded(),
            7 => CountedList(),
            8 => FieldThatLeavesATail(),
            9 or 10 => SizedField(),
            11 => MeasuredAmongBits(),
            12 when !isEncoded => Pieces(),
            _ => Field() + ";",
        };

    private string Choice()
    {
        IEnumerable<string> alternatives = Enumerable.Range(0, _dice.Next(1, 4)).Select(_ => Alternative());
        return $"oneof {{ {string.Concat(alternatives)}}}";
    }

    private string Alternative() => $"{_dice.Pick("", _types.Bytes())} {TypedName()} {_dice.Maybe(3, _types.Bytes())}; ";

    private string LongBits()
    {
        string order = _dice.Pick("lsb", "msb");
        string parts = $"uint(3) {Declare()}; {_dice.Pick("int", "uint")}(64) {Declare()}; reserved(5, value = 17);";
        return $"bits(bytes(9)) [order = {order}] {{ {parts} }}";
    }

    private string Bits()
    {
        string carrier = _dice.Pick("u8", "hex(2)", "nibbles(0x30)");
        string order = _dice.Pick("lsb", "msb");
        string flag = $"bool {Declare()};";
        string sevenBits = _dice.Pick(
            $"int(3) {Declare()}; uint(4, max = 9) {Declare()};",
            $"{spec.Named(isEnum: true)}(7) {Declare()};",
            $"reserved(2); int(4, scale = 1) {Declare()}; reserved(1, value = 1);"
        );
        return $"bits({carrier}) [order = {order}] {{ {flag} {sevenBits} }}";
    }

    private string Encoded()
    {
        string encoding = _dice.Pick(
            "hex",
            "cobs",
            "add(0x33)",
            "xor(0x80)",
            "escaped(DLE = DLE DLE)",
            "escaped(ETX = 'A' '1', 'A' = 'A' 'A', '0' = 'A' ETX)"
        );
        return $"encoded {encoding} {{ {Items(isEncoded: true)} }} {_dice.Maybe(2, "0x00;")}";
    }

    private string SizedField()
    {
        string name = Declare();
        string number = _dice.Pick(
            $"u8 {name};",
            $"digits(1..2) {name} ',';",
            $"varint(1) {name};",
            $"bits(u8) {{ uint(5) {name}; reserved(3); }}"
        );
        string size = _dice.Pick(name, name, $"{name} - 2", $"2 * {name} + 1", $"9 - {name}", $"floor({name} / 2)");
        string field = _dice.Pick(
            $"bytes({size})",
            $"text({size})",
            $"optional 'A' text({size})",
            $"repeated({size}) {_types.Plain()}",
            $"repeated({size}) {_types.Any()}"
        );
        return $"{number} {field} {Declare()};";
    }

    private string MeasuredAmongBits()
    {
        string name = Declare();
        string measure = $"{_dice.Pick("length", "count")} uint(11) {_dice.Maybe(2, Declare())} of {name};";
        return $"bits(u16le) {{ {measure} reserved(5); }} repeated({_types.Size(0)}) {_types.Any()} {name};";
    }

    private string Pieces()
    {
        string size = Declare();
        string checksum = _dice.Pick("sum(piece) as u8", "crc(piece, poly = 0x3D65) as hex(4)");
        return $"u8 {size}; encoded pieces({_dice.Pick(1, 3, 16)}) {{ bytes({size}) {Declare()}; {_dice.Maybe(2, TypedName() + ";")} checksum {checksum}; }}";
    }

    private string CountedList()
    {
        string name = Declare();
        string count = $"count {_dice.Pick(_types.Plain(), "digits(1..2)")} of {name};";
        string between = _dice.Maybe(2, "',';");
        return $"{count} {between} repeated({_types.Size(0)}) {_types.Any()} {name} [{_dice.Maybe(3, "separator = ','")}];";
    }

    private string FieldThatLeavesATail()
    {
        string field = $"{TypedName()} [leave = 2];";
        string tail = _dice.Pick("checksum xor(start..here) as hex(2);", "\"AB\";", $"digits(2) {Declare()};");
        return $"{field} {tail} {_dice.Maybe(2, "CR;")}";
    }

    private string Length(string range) =>
        $"length {_types.Plain()} {_dice.Maybe(3, Declare())} of {range} [adjust = {_dice.Pick(0, 0, 2, -1)}];";

    private string Checksum(string range)
    {
        string algorithm = _dice.Pick("xor", "sum", "negated_sum");
        string option = _dice.Pick("", ", init = 7", ", modulus = 97", ", mask = 0x3F, offset = 0x20", ", xor_out = 0xFF");
        return _dice.Pick(
            $"checksum {algorithm}({range}{option}) as {_types.Plain()};",
            $"optional {_dice.Maybe(2, "'*'")} checksum {algorithm}({range}) as {_types.Plain()} [{_dice.Maybe(2, $"when = {Formulas.Condition()}")}];",
            $"checksum fletcher({range}) as {_dice.Pick("u16le", "hex(8)")};",
            $"checksum crc({range}, poly = 7, reflect = {_dice.Pick("true", "false")}) as {_types.Plain()};"
        );
    }

    private string TypedName() => $"{_types.Any()} {Declare()}";

    private string Declare()
    {
        _fields.Add(spec.Name());
        return _fields[^1];
    }
}
