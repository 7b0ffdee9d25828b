using Trame.Codecs;
using Trame.Faults;
using static Trame.Codecs.Expected;

namespace Trame.Runtime.Tests.Faults;

public class ExpectedTests
{
    [Fact]
    public void Numbers_read_as_their_widths_and_bounds()
    {
        Reads("1 digit", Expected.Digits(1, 1));
        Reads("0 to 1 digit", Expected.Digits(0, 1));
        Reads("1 to 4 digits", Expected.Digits(1, 4));
        Reads("\"+\" or \"-\", then 4 digits", WithSign('+', Expected.Digits(4, 4)));
        Reads("2 hex digits", HexDigits(2, 2));
        Reads("2 characters from \"0\" to \"?\"", Expected.Nibbles(2, 2, (byte)'0'));
        Reads("1 byte of BCD", Bcd(1, 1));
        Reads("3 bits", Bits(3, 3));
        Reads("-1.50 to 99.00", Range(-1.50m, 99.00m));
        Reads("0 to 18446744073709551615", Range(0, ulong.MaxValue));
        Reads("a number of 6 characters, not negative", NotNegative(Number(6, 6)));
        Reads("a number of 1 to 6 characters with 1 decimal, at least 0, at most 99.5", Number(1, 6, places: 1, min: 0, max: 99.5m));
        Reads("at most 2 decimals", AtMostPlaces(2));
        Reads("no more digits than 'width' allows", DigitsWithin("width"));
    }

    [Theory]
    [InlineData(null, "")]
    [InlineData("\0-\u00FF", "")]
    [InlineData(" -~", " of printable ASCII")]
    [InlineData("\0-\u007F", " of ASCII")]
    [InlineData(" - \"-*,-~", " of printable ASCII but \"!\", \"+\"")]
    [InlineData("\0-\u0001\u0004-\u0004\u0006-\u0016\u0018-\u007F", " of ASCII but STX, ETX, ENQ, ETB")]
    [InlineData("\0-~\u0080-\u00FB", " of any byte but DEL, 0xFC to 0xFF")]
    [InlineData("0-9A-Cx-x", " of \"0\" to \"9\", \"A\", \"B\", \"C\", \"x\"")]
    [InlineData("0-~", " of printable ASCII but \" \" to \"/\"")]
    [InlineData("1-~", " of \"1\" to \"~\"")]
    public void An_alphabet_reads_as_what_it_holds_or_leaves_out(string? alphabet, string words)
    {
        Reads($"0 to 3 characters{words}", Characters(0, 3, alphabet));
        Reads($"1 byte{words}", Bytes(1, 1, alphabet));
    }

    [Fact]
    public void Text_and_dates_read_as_their_rules()
    {
        Reads("1 to 8 characters, and no Keyword", Unlike(Characters(1, 8), "Keyword"));
        Reads("no \"0\" at the start", NoPadAtStart((byte)'0'));
        Reads("no NUL at the end", NoPadAtEnd(0));
        Reads("no space at the start or the end", Trimmed);
        Reads("a date as ddMMyy", Date("ddMMyy"));
        Reads("a time as HH:mm", Time("HH:mm"));
        Reads("a date and time as yyHH", DateAndTime("yyHH"));
        Reads("a year from 1970 to 2069", TwoDigitYear);
    }

    [Fact]
    public void Choices_read_as_a_list_that_is_cut_after_twelve()
    {
        Reads("STX \"P \" 0xFF DEL", Literal([0x02, (byte)'P', (byte)' ', 0xFF, 0x7F]));
        Reads("CR", OneOf(Literal("\r"u8)));
        Reads("5", OneOf(5));
        Reads("CR LF or nothing", OneOf(Literal("\r\n"u8), Literal([])));
        Reads("\"C\" (FULL), 3 (OFF) or other", OneOf(Named(Literal("C"u8), "FULL"), Named(3, "OFF"), "other"));
        Reads("1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 or 12", OneOf(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12));
        Reads("1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 or another", OneOf(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13));
        Reads("exactly one of tare or time", ExactlyOneOf("tare", "time"));
    }

    [Fact]
    public void The_parts_of_a_layout_read_as_their_rules()
    {
        Reads("a value", Value);
        Reads("a bit", Bit);
        Reads("Weight", AsWritten("Weight"));
        Reads("1 to 8 elements", Elements(1, 8));
        Reads("a checksum", Checksum);
        Reads("a length that fits what it covers", PossibleLength);
        Reads("as many bytes as the length says", AnnouncedBytes);
        Reads("the length of what it covers", ExactLength);
        Reads("0x40 in the bits 0xC0", FixedBits(0x40, 0xC0));
        Reads("0x0 in its reserved bits", ReservedBits(0));
        Reads("2 digits, then the end of the word", WholeWord(Expected.Digits(2, 2)));
        Reads("at most 2 of these", AtMostWords(2));
        Reads("no other word", NoOtherWord);
        Reads("nothing more", NothingMore);
    }

    [Fact]
    public void A_validator_has_words_for_every_kind_of_rule()
    {
        List<Violation> violations = Rules.Add(violations: null, "kg", Range(0, 99), 100.5m, index: 2);
        Rules.Add(violations, "name", Characters(1, 2), "a\r<\u20AC");
        Rules.Add(violations, "data", Bytes(0, 1), ByteString.FromText(new string('x', 41)));
        Rules.Add(violations, "at", TwoDigitYear, new DateTime(2070, 1, 2, 3, 4, 5));
        Rules.Add<object?>(violations, "inner", Value, found: null);
        Rules.AddSecret(violations, "pin", Expected.Digits(4, 4));
        Rules.AddRequirement(violations, "net", "net == gross - tare");
        Rules.AddCondition(violations, "unit", isGiven: true);
        Rules.AddCondition(violations, "unit", isGiven: false);
        Rules.AddAmbiguousWords(violations);

        string[] sentences =
        [
            "kg[2]: expected 0 to 99, found 100.5",
            "name: expected 1 to 2 characters, found \"a<CR><<U+20AC>\"",
            $"data: expected 0 to 1 byte, found \"{new string('x', 40)}\"... (41 long)",
            "at: expected a year from 1970 to 2069, found 2070-01-02 03:04:05",
            "inner: expected a value, found nothing",
            "pin: expected 4 digits, found something else",
            "net: expected net == gross - tare, found that it does not hold",
            "unit: expected a value exactly when its condition holds, found one",
            "unit: expected a value exactly when its condition holds, found none",
            "words: expected words that each read back into their own field, found one that is empty or would be taken for another",
        ];
        Assert.Equal(sentences, violations.Select(violation => violation.ToString()));
    }

    private static void Reads(string sentence, Phrase phrase) => Assert.Equal(sentence, phrase.ToString());
}
