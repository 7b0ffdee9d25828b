using Trame.Links;
using Trame.Testing;

namespace Trame.Cli.Tests;

public sealed class LineOptionTests : ToolTest, IAsyncLifetime
{
    private const string Spec = """
        syntax = "trame1";
        package scale;
        frame Weight { decimal(1..8, sign = "-") kg; CR; }
        command Read("W?" CR) returns (Weight) [effect = read];
        command Tare("T" CR) returns (done = "OK" CR);
        scenario first [effect = write] { ask Tare; expect done; }
        scenario second [effect = write] { ask Read; expect Weight { kg: 42 }; }
        """;

    private ILinkListener Gateway { get; } = Wire.Listen();

    public Task InitializeAsync() => File.WriteAllTextAsync(PathOf("scale.trame"), Spec);

    public Task DisposeAsync() => Gateway.DisposeAsync().AsTask();

    [Fact]
    public async Task A_run_goes_on_after_a_gateway_drops_it_and_repeats_no_write()
    {
        const string Options = "--allow writes --only /first --only /second --timeout 3s --report report.json";
        ToolProcess tool = Start($"conform scale.trame --target {Gateway.Address}?reconnect=on {Options}");
        await using (ILink first = await Gateway.AcceptSoonAsync())
        {
            await first.HearAsync("T\r");
        }

        await using ILink second = await Gateway.AcceptSoonAsync();
        await second.HearAsync("W?\r");
        await second.SayAsync("42\r");

        (await tool.EndAsync()).Exits(3);
        Assert.Equal(["error", "pass"], Cases().Select(each => (string)each["verdict"]));
    }

    [Fact]
    public async Task What_a_device_says_while_it_settles_is_no_answer()
    {
        ToolProcess tool = Start($"send scale.trame --target {Gateway.Address}?settle=3s {Patient} Read");
        await using ILink device = await Gateway.AcceptSoonAsync();
        await Task.Delay(300);
        await device.SayAsync("1.02\r");
        await device.HearAsync("W?\r");
        await device.SayAsync("42\r");

        Assert.Contains("kg: 42", (await tool.EndAsync()).Exits(0).Output);
    }

    [LinuxTheory]
    [InlineData("", true)]
    [InlineData("?dtr=on&rts=on", false)]
    public async Task The_error_for_a_mute_device_names_the_lines_that_are_low(string options, bool hasHint)
    {
        await using var port = new PseudoTerminal();

        ToolResult result = (await RunAsync($"send comidx --target serial:{port.Path}{options} --timeout 50ms P")).Exits(3);

        Assert.Equal(hasHint, result.Errors.Contains("DTR or RTS is low"));
    }

    [Fact]
    public async Task A_binary_request_is_not_sent_with_software_parity()
    {
        ToolProcess tool = Start($"send {Sample("modbus_rtu")} --target {Gateway.Address}?parity=even WriteOne address=7 value=300");
        await using ILink device = await Gateway.AcceptSoonAsync();

        Assert.Contains("format=8E1", (await tool.EndAsync()).Exits(1).Errors);
        await Assert.ThrowsAsync<LinkException>(async () => await device.ReadAsync(new byte[8], ToolProcess.Patience));
    }
}
