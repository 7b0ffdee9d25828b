using Trame.Links;
using Trame.Testing;

namespace Trame.Cli.Tests;

public sealed class ConversationTests : ToolTest
{
    private const string Balance = """
        syntax = "trame1";
        package balance;
        frame Weight [from = device] { "W"; digits(3) grams; CR; }
        command Start("GO" CR) returns (done = "OK" CR) [effect = read, streams = Weight, until = Stop];
        command Stop("HALT" CR) returns (done = "OK" CR) [effect = read];
        """;

    private const string Reader = """
        syntax = "trame1";
        package reader;
        command Hello("?" CR) returns (done = ACK) [effect = read];
        command Faster("FAST" CR) returns (done = ACK) [effect = read];
        on Faster { baud 1200; reply done; }
        scenario faster [effect = read] { ask Faster; expect done; baud 1200; ask Hello; expect done; }
        """;

    [Fact]
    public async Task Send_prints_an_event_before_the_reply_that_it_preceded()
    {
        await using ILinkListener listener = Wire.Listen();
        ToolProcess tool = Start($"send {Sample("hayes")} AT --json --target {listener.Address} {Patient}");
        await using ILink modem = await listener.AcceptSoonAsync();

        await modem.HearAsync("AT\r");
        await modem.SayAsync("AT\r\r\nRING\r\n\r\nOK\r\n");

        ToolResult result = (await tool.EndAsync()).Exits(0);
        Assert.Equal("""{"event":"Ring","fields":{}}""", result.Lines[0]);
        Assert.Equal("done", (string)Assert.Single(result.Json[1..])["reply"]);
    }

    [LinuxFact]
    public async Task Send_prints_a_stream_and_stops_it_at_ctrl_c()
    {
        Write("balance.trame", Balance);
        await using ILinkListener listener = Wire.Listen();
        ToolProcess tool = Start($"send balance.trame Start --json --duration 1h --target {listener.Address} {Patient}");
        await using ILink balance = await listener.AcceptSoonAsync();

        await balance.HearAsync("GO\r");
        await balance.SayAsync("OK\rW001\rW002\r");
        await tool.SeeAsync("""{"event":"Weight","fields":{"grams":2}}""");
        tool.Interrupt();

        await balance.HearAsync("HALT\r");
        await balance.SayAsync("OK\r");
        await tool.EndAsync();
    }

    [Theory]
    [InlineData("holding.128=1", "from 0 to 127")]
    [InlineData("holding.3=65536", "65535")]
    [InlineData("holding=1,x", "expected a number")]
    public async Task A_starting_state_that_does_not_fit_is_refused(string setting, string words)
    {
        ToolResult result = await RunAsync($"simulate {Sample("modbus_tcp")} --set {setting} --listen tcp://127.0.0.1:0");

        Assert.Contains(words, result.Exits(2).Errors);
    }

    [LinuxFact]
    public async Task A_case_changes_the_speed_of_its_port_and_puts_it_back()
    {
        Write("reader.trame", Reader);
        await using var terminal = new PseudoTerminal();
        using var port = new TerminalSettings(terminal.Path);
        ToolProcess tool = Start($"conform reader.trame --only /faster --target serial:{terminal.Path}?baud=9600 {Patient}");

        await terminal.Master.HearAsync("FAST\r");
        uint before = port.Speed;
        await terminal.Master.SayAsync("\u0006");
        await terminal.Master.HearAsync("?\r");
        uint during = port.Speed;
        await terminal.Master.SayAsync("\u0006");

        (await tool.EndAsync()).Exits(0);
        Assert.Equal((TerminalSettings.Speed1200, before), (during, port.Speed));
        Assert.NotEqual(before, during);
    }

    [LinuxFact]
    public async Task A_simulator_changes_the_speed_of_its_port_after_its_reply()
    {
        Write("reader.trame", Reader);
        await using var terminal = new PseudoTerminal();
        using var port = new TerminalSettings(terminal.Path);
        await Start($"simulate reader.trame --listen serial:{terminal.Path}?baud=9600").AddressAsync();

        await terminal.Master.SayAsync("FAST\r");
        await terminal.Master.HearAsync("\u0006");
        await terminal.Master.SayAsync("?\r");
        await terminal.Master.HearAsync("\u0006");

        Assert.Equal(TerminalSettings.Speed1200, port.Speed);
    }

    [Fact]
    public async Task An_assembly_gives_a_protocol_with_its_procedure()
    {
        File.Copy(Path.Combine(AppContext.BaseDirectory, "Trame.Specs.dll"), PathOf("Acme.dll"));

        ToolResult unnamed = await RunAsync("conform Acme.dll");
        ToolResult named = await RunAsync("conform Acme.dll:comidx --only derived");

        Assert.Contains(":comidx", unnamed.Exits(2).Errors);
        Assert.Contains("pass", named.Exits(0).Output);
    }

    [Fact]
    public async Task A_file_that_is_no_assembly_is_told_so()
    {
        Write("notes.dll", "MZ, and no more");

        Assert.Contains("Cannot load notes.dll: it is no .NET assembly.", (await RunAsync("list notes.dll")).Exits(1).Errors);
    }
}
