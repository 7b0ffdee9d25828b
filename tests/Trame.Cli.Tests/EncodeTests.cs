namespace Trame.Cli.Tests;

public sealed class EncodeTests : ToolTest
{
    private const string Encode = "encode generique Count controller=3 car_park=2";

    [Theory]
    [InlineData("", "01 30 33 30 32 1D 32 1D 43 04\n")]
    [InlineData("--format text", "<SOH>0302<GS>2<GS>C<EOT>\n")]
    [InlineData("--format raw", Wire.FullCarPark)]
    public async Task A_message_is_printed_in_the_format_asked_for(string format, string expected) =>
        Assert.Equal(expected, (await RunAsync($"{Encode} free_places=2 display=full {format}")).Exits(0).Output);

    [Theory]
    [InlineData("free_places=10000 display=full", "free_places: expected 0 to 9999")]
    [InlineData("free_places=1.5 display=full", "free_places: expected a whole number")]
    [InlineData("free_places=1,5 display=full", "free_places: expected a number")]
    [InlineData("free_places=99999999999999999999 display=full", "free_places: expected 0 to 9999")]
    [InlineData("free_places=1 display=open", "display: expected one of FREE_PLACES")]
    public async Task A_value_that_does_not_fit_is_exit_1_and_names_its_field(string fields, string cause) =>
        Assert.Contains(cause, (await RunAsync($"{Encode} {fields}")).Exits(1).Errors);

    [Fact]
    public async Task Nested_fields_and_lists_are_given_by_path_and_the_rest_is_filled_in()
    {
        const string Fields = "unit=1 pdu.write_registers.address=8 pdu.write_registers.values=1,2";

        ToolResult result = await RunAsync($"encode {Sample("modbus_rtu")} Request {Fields}");

        Assert.Equal(["01 10 00 08 00 02 04 00 01 00 02 22 08"], result.Exits(0).Lines);
    }
}
