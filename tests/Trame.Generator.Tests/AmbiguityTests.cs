using Trame.Descriptors;
using Trame.Generator.Tests.Harness;

namespace Trame.Generator.Tests;

public sealed class AmbiguityTests
{
    private static readonly ProtocolDescriptor Readings = Generated
        .From(SpecFile.InRepository("tests/Trame.Generator.Tests/Features/readings.trame"))
        .Compile()
        .Protocols.Single();

    [Theory]
    [InlineData("Line", "V=230", false)]
    [InlineData("Line", "V=23", true)]
    [InlineData("Content", "V=230", false)]
    [InlineData("Content", "V=2301", true)]
    public void A_catch_all_refuses_what_would_read_back_as_another_alternative(string type, string text, bool isValid)
    {
        MessageValue value = MessageValue.Create(Readings.Types.Single(each => each.Name == type), [new("other", text)]);

        IReadOnlyList<Violation> violations = value.ToMessage().Validate();

        Assert.Equal(isValid ? [] : ["other"], violations.Select(violation => violation.Field));
    }

    /// <summary>The cure is pasted where the layout has a hole.</summary>
    [Theory]
    [InlineData("message M { text(1..8) key [§]; \"=\"; text(1..8) value; }", "except = \"=\"")]
    [InlineData("frame M { text(1..8) data [§]; checksum sum(data) as hex(2); CR; }", "leave = 2")]
    [InlineData("message M { § repeated(0..4) u8 values; u8 last; }", "count u8 of values;")]
    [InlineData("message M { § bytes(1..8) data; bytes(1..2) rest; }", "length u8 of data;")]
    public void The_cure_that_an_error_gives_works(string layout, string cure)
    {
        Assert.Contains(cure, Assert.Single(Run(layout.Replace("§", "")).Result.Diagnostics).GetMessage(null), StringComparison.Ordinal);
        Assert.Empty(Run(layout.Replace("§", cure)).Ids);
    }

    private static Generated Run(string layout) =>
        Generated.From(new SpecFile("test.trame", $"syntax = \"trame1\"; package test; {layout}"));
}
