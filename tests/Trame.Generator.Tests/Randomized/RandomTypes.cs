namespace Trame.Generator.Tests.Randomized;

/// <summary>Draws the types of fields, and fixed bytes. Its few letters and delimiters make near ambiguities common.</summary>
internal sealed class RandomTypes(RandomSpec spec)
{
    private readonly Dice _dice = spec.Dice;

    public string Any() =>
        _dice.Next(19) switch
        {
            0 => $"digits({_dice.Pick(1, 2, 3, 9, 10, 18)}{Numerals()}{Bounds()})",
            1 => $"digits({Size(1)}{_dice.Pick("", ", sign = \"-\"", ", sign = \"+-\"")}{Bounds()})",
            2 => DecimalNumber(),
            3 => Hex(),
            4 => $"{_dice.Pick("bcd(1", "bcd(9, order = little", "nibbles(0x30", "nibbles(0xF0, width = 16")}{Bounds()})",
            5 or 6 => $"{_dice.Pick("u8", "u8", "i8", "u16le", "i24be", "u32be", "i32le", "i64be", "u64le")}({Bounds().TrimStart(',')})",
            7 => _dice.Pick("f32le", "f64be", "char", "date(\"ddMMyy\")", "time(\"HHmmss.FFF\")", "datetime(\"yyyy-MM-ddTHH:mm:ss,fff\")"),
            8 or 9 => Text(),
            10 => _dice.Pick(
                $"bytes({Size(0)})",
                "bytes(0..600, except = ETX)",
                "text(4, pad = ' ')",
                "text(3, pad = '0', align = right)",
                "text(0..5, trim = true)"
            ),
            11 => spec.Named(isEnum: true),
            12 => $"{_dice.Pick("varint(1", "varint(4", "varint(1..9, order = big", "ber(2", "ber(8")}{Bounds()})",
            13 => _dice.Pick(
                "real(1..24)",
                "real(12..14, places = 7, sign = \"+-\")",
                "bcd(1, sign = \"F\")",
                "bcd(9, order = little, sign = \"F\", scale = 2)",
                "bcd(2, sign = \"CD\", sign_last = true)",
                "bcd(2, sign = \"01\")",
                "hex(1..4, whole = 3)",
                $"digits(1..5, sign = \"-\", zeros = {spec.Name()})",
                $"decimal(1..9, sign = \"+-\", zeros = {spec.Name()})"
            ),
            14 => $"text({_dice.Pick("0..6", "2..8", "4", "4, pad = ' '")}, encoding = {_dice.Pick("utf8", "utf16le", "cp850", "gbk")})",
            _ => spec.Named(isEnum: false),
        };

    /// <summary>A number that can carry a length, a count or a checksum.</summary>
    public string Plain() =>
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
            "u8(min = 2)",
            "hex(1..4)",
            "digits(1..5, whole = 5)",
            "varint(2)",
            "ber(3)"
        );

    public string Numerals()
    {
        string sign = _dice.Pick("", "", ", sign = \"-\"", ", sign = \" -\"");
        string pad = _dice.Pick("", "", ", pad = ' '", ", pad = '0' | ' '");
        return sign + pad;
    }

    public string Size(int lowest) => _dice.Pick("1", "2", $"{lowest}..2", $"{lowest}..4", "2..3");

    public string Bytes() =>
        _dice.Pick("','", "','", "'A'", "\"AB\"", "\"Ab\"", "'1'", "'.'", "' '", "'-'", "STX", "DLE ETX", "CR", "0xFF", "\"\\\"\\\\\"");

    private string DecimalNumber()
    {
        string width = _dice.Pick("6", "27", "1..8");
        string numerals = Numerals();
        string form = _dice.Pick("", ", places = 2", ", places = 0", ", whole = 2, point = ','", ", min = -1.5, max = 20");
        return $"decimal({width}{numerals}{form})";
    }

    private string Hex()
    {
        string form = _dice.Pick("2", "1..3", "8", "16", "1..16", "4, signed = true", "16, signed = true", "2, case = lower");
        return $"hex({form}{Bounds()})";
    }

    private string Text()
    {
        string size = Size(0);
        string unlike = $", chars = \"AB\", unlike = {spec.Named(isEnum: true)}";
        string option = _dice.Pick("", ", chars = \"AB1\"", ", chars = \"a-z\"", ", except = \",A\"", ", secret = true", unlike);
        return $"text({size}{option})";
    }

    private string Bounds() => _dice.Pick("", "", "", ", max = 9", ", min = 1", ", min = 3, max = 3", ", scale = 2", ", scale = 18");
}
