using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests;

public sealed class LayoutMistakeTests
{
    [Theory]
    [InlineData("frame F { u32be n; bytes(n) data; }", "Give its fields a 'max', or its type a 'max_length'")]
    [InlineData("frame F { u8 n; bytes(n / 2) data; }", "After a division, use floor")]
    [InlineData("frame F { optional \"N\" u8 n; \":\"; bytes(n) data; }", "always there")]
    [InlineData("frame F { bytes(n) data; u8 n; }", "Unknown earlier field 'n'")]
    [InlineData("frame F { u8 n; bytes(n) data; } example e { F { n: 1, data: \"a\" } wire 0x01 \"a\"; }", "'n' is filled in")]
    [InlineData("frame F { length varint(2) of start..end; bytes(0..9) data; }", "cannot cover itself")]
    [InlineData("frame F { bits(u8) { length u8 of data; } bytes(0..9) data; }", "a length or a count as a uint(n)")]
    [InlineData("frame F { varint(10) n; }", "from 1 to 9")]
    [InlineData("frame F { checksum sum(n) as hex(1..4); \":\"; u8 n; }", "stands after all that it depends on")]
    [InlineData("frame F { length u8 of start..end; u8 n; checksum sum(n) as hex(1..4); CR; }", "whole = 4")]
    [InlineData("frame F { u8 n; optional checksum sum(n) as u8; }", "does not show where it ends")]
    [InlineData("frame F { encoded pieces(4) { bytes(0..9) data; checksum sum(piece) as u8; } CR; }", "must show its size")]
    [InlineData("frame F { encoded pieces(4) { bytes(9) data; checksum sum(data) as u8; } }", "checksum sum(piece) as u8")]
    [InlineData("frame F { encoded cobs { bytes(0..9) data; } CR; }", "such as NUL")]
    [InlineData("frame F { encoded rot13 { u8 n; } }", "'cobs', 'add', 'xor' or 'pieces'")]
    [InlineData("frame F { STX; u8 n; ETX [shared = true]; }", "that the frame also starts with")]
    [InlineData("frame F [max_length = 2] { u32be n; }", "at least 4 bytes")]
    [InlineData("frame F [silence = 0ms] { bytes(1..9) data; }", "above zero")]
    [InlineData("message M { text(4, encoding = \"UTF-8\") name; }", "Expected utf8")]
    [InlineData("message M { text(3, encoding = utf16le) name; }", "takes 2 or more")]
    [InlineData("message M { real(1..9, places = 6) volts; }", "takes 12 characters or more")]
    [InlineData("frame F { bits(u8) { length uint(4) of data; uint(4) flags; } bytes(20..30) data; }", "at least 20, and stops at 15")]
    [InlineData("frame F { digits(1) n; digits(n) a; digits(n) b; }", "picks the width of 'b'")]
    [InlineData(
        "frame F { length u8 n of start..end; encoded hex { u8 a; optional checksum xor(a) as u8 [when = n > 3]; } }",
        "a length outside"
    )]
    [InlineData("message M { bcd(2, sign = \"5\") n; }", "from \"A\" to \"F\"")]
    [InlineData("enum E : char [keywords = any_case] { MILLI = 'm'; MEGA = 'M'; }", "are both \"M\"")]
    [InlineData("message M [keywords = abbreviated] { \"VOLTage\"; text(0..9) rest; }", "Ambiguous")]
    public void A_layout_that_cannot_work_is_told_why(string declarations, string words) =>
        Assert.Contains(words, Generated.From(declarations).Mistakes, StringComparison.Ordinal);

    [Theory]
    [InlineData("message varint { u8 low; } enum real : u8 { ONE = 1; } message ber { varint v; real r; } frame F { ber b; }")]
    [InlineData("const n = 2; frame F { u8 n; bytes(n) data; } example e { F { n: 9, data: \"ab\" } wire 0x09 \"ab\"; }")]
    [InlineData("frame F { length u8 of of; bytes(0..9) of; }")]
    public void A_name_that_a_later_feature_uses_keeps_its_meaning(string declarations)
    {
        Compiled compiled = Generated.From(declarations).Compile();

        CodecAssert.ExamplesHold(compiled);
        Assert.True(compiled["F"].IsFrame);
    }
}
