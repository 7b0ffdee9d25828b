using System.Text;
using Trame.Descriptors;
using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests;

/// <summary>What generated code says of bytes and values that are wrong.</summary>
public sealed class FailureTests
{
    private static readonly Compiled Specs = Generated
        .From(
            """
            enum Unit : char { KILO = 'k'; POUND = 'l'; }
            frame Weight [clause = "4"] { "<"; digits(2) scale [min = 1, max = 16, clause = "4.1"]; Unit unit; checksum xor(scale..unit) as hex(2); ">"; }
            frame Sized { length digits(1) of data; text(1..3) data; }
            frame Counted { count digits(1) of items; repeated(1..2) Weight items; }
            frame Pairs { ":"; encoded hex { u8 first; u8 second [max = 9]; checksum sum(start..here) as u8; } }
            message Choice { oneof body { "A" digits(2) a; "B" date("ddMMyy") b; } }
            message Span { digits(1) low; digits(1) high; require low <= high; }
            message Flagged { digits(1) flag; optional digits(1) extra [when = flag == 1]; }
            message Login { text(1..4, chars = "a-z") user; "/"; text(4, chars = "0-9") pin [secret = true]; }
            message Session { Login login; }
            message Amounts { digits(3, scale = 1) tenths; decimal(4) free; text(3, pad = ' ') name; date("ddMMyy") day; }
            message Short { length u8(max = 2) of data; bytes(0..9) data; }
            message Item { 0x01; bcd(1) value; }
            message Body { repeated(0..9) Item items; }
            frame Items { 0xAA; length u8 of body; Body body; 0x16; }
            message Part { optional "a" digits(1) n "/"; "Z"; }
            frame Parted { STX; length digits(1) of part; Part part; CR; }
            frame Twice { length digits(1) of part; length digits(1) of part; Part part; CR; }
            frame Binary { 0xAA; u8 v; checksum sum(v) as u16le; }
            frame Packed { digits(1) n; bytes(n - 2) data; }
            frame Table { digits(1) rows; digits(1) columns; bytes(rows * columns) cells; }
            frame Capped [max_length = 4] { text(0..9) data; CR; }
            frame Stuffed { encoded cobs { text(1..9) data; } 0x00; }
            frame Loose { text(1..9, except = "!") data; "!"; checksum sum(data) as hex(1..4); CR; }
            frame Warm { u8 probe; digits(2) degrees; 0xB0 "C"; }
            message Name { text(1..9, encoding = utf8) name; }
            words Pair { "P"; optional text(1..3) first; optional text(1..3) second; }
            words Notes { repeated text(1..9) notes [marker = "="]; }
            """
        )
        .Compile();

    [Theory]
    [InlineData("Weight", "(01k6A>", "at offset 0, start: expected \"<\", found \"(\"")]
    [InlineData("Weight", "<0xk6A>", "at offset 2, scale: expected 2 digits, found \"x\"")]
    [InlineData("Weight", "<17k6D>", "at offset 1, scale: expected 1 to 16, found \"17\"")]
    [InlineData("Weight", "<01g66>", "at offset 3, unit: expected \"k\" (KILO) or \"l\" (POUND), found \"g\"")]
    [InlineData("Weight", "<01k6B>", "at offset 4, checksum: expected \"6A\", found \"6B\"")]
    [InlineData("Weight", "<01k6A)", "at offset 6, end: expected \">\", found \")\"")]
    [InlineData("Sized", "4abcd", "at offset 0, length: expected a length that fits what it covers, found 4")]
    [InlineData("Sized", "3\r", "at offset 1, data: expected 1 to 3 characters of printable ASCII, found <CR>")]
    [InlineData("Counted", "3", "at offset 0, count: expected 1 to 2, found 3")]
    [InlineData("Items", "\u00AA\u0004\u0001\u0012\u0001\u001F\u0016", "at offset 5, value: expected 1 byte of BCD, found 0x1F")]
    [InlineData(
        "Items",
        "\u00AA\u0003\u0001\u0012\u0001\u0013\u0016",
        "at offset 1, length: expected a length that fits what it covers, found 3"
    )]
    [InlineData("Parted", "\u00022a1/Z\r", "at offset 1, length: expected a length that fits what it covers, found 2")]
    [InlineData("Parted", "\u00022Z\r\r", "at offset 1, length: expected a length that fits what it covers, found 2")]
    [InlineData("Twice", "24a1/Z\r", "at offset 0, length: expected a length that fits what it covers, found 2")]
    [InlineData("Counted", "2<01k6A><01k00>", "at offset 12, checksum: expected \"6A\", found \"00\"")]
    [InlineData("Pairs", ":010A0B", "at offset 3, second: expected 0 to 9, found 10")]
    [InlineData("Pairs", ":010204", "at offset 5, checksum: expected \"03\", found \"04\"")]
    [InlineData("Choice", "C", "at offset 0, body: expected \"A\" (a) or \"B\" (b), found \"C\"")]
    [InlineData("Choice", "A1", "at offset 2, a: expected 2 digits, found the end of the data")]
    [InlineData("Choice", "A123", "at offset 3, end: expected nothing more, found \"3\"")]
    [InlineData("Choice", "B310299", "at offset 1, b: expected a date as ddMMyy, found \"310299\"")]
    [InlineData("Binary", "\u00AAAB\0", "at offset 2, checksum: expected 0x41 0x00, found 0x42 0x00")]
    [InlineData("Binary", "A", "at offset 0, start: expected 0xAA, found 0x41")]
    [InlineData("Warm", "A21\u00B0F", "at offset 4, end: expected 0xB0 \"C\", found \"F\"")]
    [InlineData("Packed", "1", "at offset 1, data: expected 0 to 7 as its size, n - 2, found -1")]
    [InlineData("Capped", "abcde", "at offset 4, end: expected at most 4 bytes in all, found \"e\"")]
    [InlineData("Stuffed", "\u0004ab\0", "at offset 3, encoding: expected a whole block of COBS, found 0x00")]
    [InlineData("Loose", "zzz!16F\r", "at offset 4, checksum: expected \"16E\", found \"16F\"")]
    [InlineData("Name", "Zo\u00E9!", "at offset 2, name: expected 1 to 9 bytes of utf8, found <0xE9>")]
    [InlineData("Span", "21", "at offset 0, low: expected low <= high, found \"21\"")]
    [InlineData("Login", "bob/12x4", "at offset 6, pin: expected 4 characters of \"0\" to \"9\", found something else")]
    public void Wrong_bytes_are_told_by_offset_field_expected_and_found(string type, string bytes, string expected)
    {
        DecodeResult result = Specs[type].TryDecode(Encoding.Latin1.GetBytes(bytes), out MessageValue? value);

        Assert.Equal((DecodeStatus.Invalid, expected, null), (result.Status, result.ToString(), value));
    }

    [Theory]
    [InlineData("<17k6D>", "4.1")]
    [InlineData("<01g66>", "4")]
    public void A_failure_cites_the_clause_of_its_item_or_else_of_its_type(string bytes, string clause) =>
        Assert.Equal(clause, Specs["Weight"].TryDecode(Encoding.Latin1.GetBytes(bytes), out _).Clause);

    [Fact]
    public void Validate_lists_every_broken_rule()
    {
        Assert.Equal(
            [
                "tenths: expected at most 1 decimal, found 1.25",
                "free: expected a number of 4 characters, not negative, found -1",
                "name: expected no \" \" at the end, found \"a \"",
                "day: expected a year from 1970 to 2069, found 2070-01-01",
            ],
            Violations(Value("Amounts", 1.25m, -1m, "a ", new DateOnly(2070, 1, 1)))
        );
    }

    [Fact]
    public void A_violation_inside_a_list_names_its_path()
    {
        MessageValue good = Value("Weight", 1m, new EnumMember("KILO", 'k'));

        Assert.Equal(
            ["items: expected 1 to 2 elements, found 3", "items[1].scale: expected 1 to 16, found 0"],
            Violations(Value("Counted", [new object[] { good, good.With("scale", 0m), good }]))
        );
    }

    [Fact]
    public void Rules_across_fields_are_checked_before_encoding()
    {
        (MessageValue Value, string Field)[] cases =
        [
            (Value("Choice", null, null), "body"),
            (Value("Choice", 1m, new DateOnly(2000, 1, 1)), "body"),
            (Value("Span", 2m, 1m), "low"),
            (Value("Flagged", 1m, null), "extra"),
            (Value("Flagged", 0m, 1m), "extra"),
            (Value("Short", ByteString.FromText("abc")), "length"),
            (Value("Pair", null, "b"), "words"),
            (Value("Notes", [new object[] { "a=1 b=2", "c" }]), "words"),
            (Value("Notes", [new object[] { "a=1 " }]), "words"),
        ];

        Assert.All(cases, wrong =>
        {
            Assert.Equal(wrong.Field, Assert.Single(wrong.Value.ToMessage().Validate()).Field);
            Assert.Contains(wrong.Field, Assert.Throws<EncodeException>(() => wrong.Value.Encode()).Message, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void A_secret_shows_in_no_text()
    {
        MessageValue session = Value("Session", Value("Login", "bob", "12345"));
        string[] texts =
        [
            session.ToString(),
            session.ToMessage().ToString()!,
            Assert.Throws<EncodeException>(() => session.Encode()).Message,
        ];

        Assert.All(texts, text => Assert.Contains("pin", text, StringComparison.Ordinal));
        Assert.All(texts, text => Assert.DoesNotContain("123", text, StringComparison.Ordinal));
    }

    private static MessageValue Value(string type, params object?[] fields) => new(Specs[type], fields);

    private static string[] Violations(MessageValue value) => [.. value.ToMessage().Validate().Select(violation => violation.ToString())];
}
