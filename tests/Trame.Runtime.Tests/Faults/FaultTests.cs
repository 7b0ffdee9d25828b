using System.Globalization;
using Trame.Faults;

namespace Trame.Runtime.Tests.Faults;

public class FaultTests
{
    private static readonly FaultCode WrongBlock = new("test.wrong_block", "block {0}", "block {1}");
    private static readonly FaultCode Anything = new("test.anything", "{0}");

    [Fact]
    public void A_fault_is_told_in_halves_or_in_one_statement()
    {
        Fault mismatch = WrongBlock.With(2, 5) with
        {
            Place = new FaultPlace { Field = "number", Offset = 4 },
        };
        Fault statement = Anything.With(mismatch);

        Assert.Equal("block 2", mismatch.Expected?.ToString());
        Assert.Equal("block 5", mismatch.Found.ToString());
        Assert.Equal("at offset 4, number: expected block 2, found block 5", mismatch.ToString());
        Assert.Null(statement.Expected);
        Assert.Equal(mismatch.ToString(), statement.ToString());
    }

    [Fact]
    public void Faults_are_equal_by_content()
    {
        static Fault Make(byte value, string clause) =>
            WrongBlock.With(new[] { value }, new Phrase("test.list", "{0}").With([new[] { 1, 2 }])).Under(clause);

        Assert.Equal(Make(1, "6"), Make(1, "6"));
        Assert.Equal(Make(1, "6").GetHashCode(), Make(1, "6").GetHashCode());
        Assert.NotEqual(Make(1, "6"), Make(2, "6"));
        Assert.NotEqual(Make(1, "6"), Make(1, "7"));
    }

    [Fact]
    public void A_buffer_that_is_used_again_does_not_change_a_fault()
    {
        byte[] buffer = [.. "AB"u8];
        Fault fault = Anything.With(buffer);

        buffer[0] = 0;

        Assert.Equal("\"AB\"", fault.ToString());
    }

    [Theory]
    [InlineData("fr-FR")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void The_culture_does_not_matter(string culture)
    {
        var phrase = new Phrase("test.values", "{0} {1} {2} {3} {4}");
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Phrase filled = phrase.With(-1234.5m, 0.25, TimeSpan.FromMilliseconds(1.5), new DateOnly(1996, 3, 18), new TimeOnly(17, 22));

            Assert.Equal("-1234.5 0.25 1.5ms 1996-03-18 17:22", filled.ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("{0}", "\"<STX>P\"")]
    [InlineData("{0:bare}", "<STX>P")]
    [InlineData("{0:spec}", "STX \"P\"")]
    [InlineData("{1:hex} {1:byte|bytes}", "0x1F bytes")]
    [InlineData("{2} {2:quoted}", "{1} \"{1}\"")]
    [InlineData("{1:unknown} {3} { }", "31 {3} { }")]
    public void A_hole_may_name_a_style_and_nothing_else_is_a_hole(string template, string words) =>
        Assert.Equal(words, new Phrase("test.style", template).With(ByteString.FromText("\u0002P"), 31, "{1}").ToString());
}
