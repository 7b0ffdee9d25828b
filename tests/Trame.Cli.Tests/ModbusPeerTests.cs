using System.Diagnostics;

namespace Trame.Cli.Tests;

/// <summary>The Modbus samples against other people's programs.</summary>
public sealed class ModbusPeerTests : ToolTest
{
    [WithProgram("mbpoll")]
    public async Task Mbpoll_reads_back_what_it_writes_over_tcp()
    {
        string address = await Start($"simulate {Sample("modbus_tcp")} --set holding.3=77 --listen tcp://127.0.0.1:0").AddressAsync();

        await WriteAndReadAsync($"-m tcp -p {new Uri(address).Port} 127.0.0.1");
    }

    [WithProgram("mbpoll")]
    public async Task Mbpoll_reads_back_what_it_writes_over_a_serial_line()
    {
        await using var cable = new NullModem();
        await Start($"simulate {Sample("modbus_rtu")} --set holding.3=77 --listen serial:{cable.OneEnd}").AddressAsync();

        await WriteAndReadAsync($"-m rtu -P none {cable.OtherEnd}");
    }

    [WithProgram("mbpoll")]
    public async Task A_libmodbus_server_passes_over_tcp()
    {
        await using var server = LibmodbusServer.OnTcp();

        await PassesAsync($"{Sample("modbus_tcp")} --target {server.Address}");
    }

    [WithProgram("mbpoll")]
    public async Task A_libmodbus_server_passes_over_a_serial_line()
    {
        await using var cable = new NullModem();
        await using var server = LibmodbusServer.OnSerialPort(cable.OneEnd);

        await PassesAsync($"{Sample("modbus_rtu")} --target serial:{cable.OtherEnd}");
    }

    private static async Task WriteAndReadAsync(string target)
    {
        (await MbpollAsync($"-r 4 {target} 11 22")).Exits(0);
        (await MbpollAsync($"-r 6 {target} 33")).Exits(0);

        ToolResult read = (await MbpollAsync($"-r 3 -c 5 {target}")).Exits(0);
        ToolResult outside = await MbpollAsync($"-r 5000 {target}");

        Assert.Equal(["77", "11", "22", "33", "0"], read.Lines.Where(line => line.StartsWith('[')).Select(line => line.Split('\t')[1]));
        Assert.Contains("Illegal data address", outside.Errors);
    }

    /// <summary>One poll, with addresses from 0 and a long time-out.</summary>
    private static async Task<ToolResult> MbpollAsync(string arguments)
    {
        using var mbpoll = new ToolProcess(new ProcessStartInfo("mbpoll", $"-q -1 -0 -o 10 {arguments}"));
        return await mbpoll.EndAsync();
    }

    private async Task PassesAsync(string arguments)
    {
        ToolResult run = await RunAsync($"conform {arguments} --allow all --timeout 3s --require-complete");

        Assert.Contains("Every case passed", run.Exits(0).Output);
    }
}
