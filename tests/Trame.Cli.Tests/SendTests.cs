using System.Net.Sockets;
using System.Text.Json.Nodes;
using Trame.Links;
using Trame.Testing;

namespace Trame.Cli.Tests;

public sealed class SendTests : ToolTest
{
    [Fact]
    public async Task A_weight_is_read_over_tcp()
    {
        await using ILinkListener listener = Wire.Listen();
        ToolProcess tool = Start($"send comidx --target {listener.Address} --set station=5 {Patient} P");
        await using ILink link = await listener.AcceptSoonAsync();

        await AnswerWeightAsync(link, tool);
    }

    [LinuxFact]
    public async Task A_weight_is_read_over_a_serial_port()
    {
        await using var terminal = new PseudoTerminal();
        ToolProcess tool = Start($"send comidx --target serial:{terminal.Path}?baud=9600&format=8N1 --set station=5 {Patient} P");

        await AnswerWeightAsync(terminal.Master, tool);
    }

    [Theory]
    [InlineData("tcp", "Count controller=3 car_park=2 free_places=2 display=FULL")]
    [InlineData("udp", "<SOH>0302<GS>2<GS>C<EOT>")]
    public async Task A_frame_that_has_no_answer_is_sent(string scheme, string command)
    {
        await using ILinkListener listener = Wire.Listen(scheme);
        ToolProcess tool = Start($"send generique --target {listener.Address} {command}");
        await using ILink link = await listener.AcceptSoonAsync();

        await link.HearAsync(Wire.FullCarPark);
        Assert.Equal(["sent"], (await tool.EndAsync()).Exits(0).Lines);
    }

    [Fact]
    public async Task Json_gives_a_line_for_each_reply()
    {
        await using var device = new ServedDevice("comidx/AlwaysRefusesLoadCommands");

        JsonNode[] replies = (await RunAsync($"send comidx {device} {Patient} --json WriteNumber number=42 C M")).Exits(0).Json;

        Assert.Equal(["done", "answer", "refused"], replies.Select(reply => (string)reply["reply"]));
        Assert.Equal("""{"reply":"answer","text":"000042","type":"WeighingNumber","fields":{"number":42}}""", replies[1].ToJsonString());
    }

    [Theory]
    [InlineData("base")]
    [InlineData("test")]
    [InlineData("terminal")]
    public async Task A_station_answers_in_each_mode(string mode)
    {
        await using var device = new ServedDevice("lcr/OtherAddress");

        ToolResult result = (await RunAsync($"send lcr {device} --set mode={mode} {Patient} 'CFV ID=*'")).Exits(0);

        Assert.All(["DURAND", "DUPONT", "TOTO"], user => Assert.Contains($"user: \"{user}\"", result.Output));
    }

    [Fact]
    public async Task Nothing_is_sent_when_a_later_command_is_wrong()
    {
        await using var device = new ServedDevice("comidx/Default");

        (await RunAsync($"send comidx {device} Tare WriteNumber number=-1")).Exits(1);

        Assert.Empty(device.Inspect(indicator => indicator.Log));
    }

    [Fact]
    public async Task Quoted_commands_are_never_joined_into_one()
    {
        await using var device = new ServedDevice("lcr/Default");

        (await RunAsync($"send lcr {device} 'ID DURAND' 'ZZ 1'")).Exits(2);

        Assert.Empty(device.Inspect(station => station.Log));
    }

    [Fact]
    public async Task A_target_that_is_closed_missing_or_silent_is_exit_3()
    {
        using Socket closed = Wire.ClosedPort();
        await using ILinkListener silent = Wire.Listen();

        ToolResult refused = await RunAsync($"send comidx --target tcp://{closed.LocalEndPoint} P");

        Assert.Contains($"{closed.LocalEndPoint}", refused.Exits(3).Errors);
        Assert.Contains("no-such-port", (await RunAsync("send comidx --target serial:./no-such-port P")).Exits(3).Errors);
        Assert.NotEmpty((await RunAsync($"send lcr --target {silent.Address} --timeout 50ms DT")).Exits(3).Errors);
    }

    private static async Task AnswerWeightAsync(ILink link, ToolProcess tool)
    {
        await link.HearAsync("\u00055\r\n");
        await link.SayAsync("\u0006\r\n");
        await link.HearAsync("\u0002P\u000351\r\n");
        await link.SayAsync("\u0006\r\n\u0002 1000001050 089500k11I N\u00034<\r\n");
        await link.HearAsync("\u0006\u0004\r\n");

        string[] lines = (await tool.EndAsync()).Exits(0).Lines;
        Assert.All(["  gross: 10000", "  tare: 1050", "  net: 8950", "  state: STABLE"], line => Assert.Contains(line, lines));
    }
}
