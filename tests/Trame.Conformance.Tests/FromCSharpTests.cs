using Trame.Commands;
using Trame.Conformance.Tests.Alternating;
using Trame.Devices;
using Trame.Samples.Hayes;
using Trame.Samples.Modbus;
using Trame.Samples.ModbusTcp;
using Trame.Text;

namespace Trame.Conformance.Tests;

/// <summary>Devices and cases that are written in C#.</summary>
public class FromCSharpTests
{
    [Fact]
    public async Task A_class_is_served_behind_its_specs_procedure()
    {
        var clock = new VirtualClock();
        await using var link = new SimulatedLink(ModbusTcpDispatcher.Simulate(new Counter(), clock, unit: 7).OpenPort(), clock);

        Assert.Equal(Hex("ABCD000000050703020009"), await link.TalkAsync(Hex("ABCD00000006070300090001")));
        Assert.Equal(Hex("000200000003078601"), await link.TalkAsync(Hex("000200000006070600090001")));
        Assert.Equal("", await link.TalkAsync(Hex("000300000006010300090001")));
    }

    [Fact]
    public async Task A_class_gets_the_messages_of_a_delivery()
    {
        var clock = new VirtualClock();
        var sign = new Sign();
        await using var link = new SimulatedLink(AlternatingDispatcher.Simulate(sign, clock).OpenPort(), clock);

        Assert.Equal("<NAK>", await link.TalkAsync("<STX>0SB<ETX>C4"));
        Assert.Equal("<ACK>", await link.TalkAsync("<STX>0SA<ETX>C4"));
        Assert.Equal(["A"], sign.Lines);
    }

    [Fact]
    public async Task A_simulator_sends_an_event_and_nothing_else_unasked()
    {
        var clock = new VirtualClock();
        var simulator = new DeviceSimulator(new Settings(HayesProtocol.Descriptor), _ => null, clock);
        await using var link = new SimulatedLink(simulator.OpenPort(), clock);

        simulator.Send(new Ring());

        Assert.Equal("<CR><LF>RING<CR><LF>", await link.TalkAsync(""));
        Assert.Throws<ArgumentException>(() => simulator.Send(new Parameter(1)));
    }

    [Theory]
    [InlineData(ModbusFault.None, Effect.Write, Verdict.Pass)]
    [InlineData(ModbusFault.ForgetsOne, Effect.Write, Verdict.Fail)]
    [InlineData(ModbusFault.WrongAddressOfOne, Effect.Write, Verdict.Fail)]
    [InlineData(ModbusFault.None, Effect.Read, Verdict.Skipped)]
    public async Task A_case_uses_the_typed_client_and_puts_back_what_it_changed(ModbusFault fault, Effect allow, Verdict verdict)
    {
        var server = new ModbusServer(fault);

        CaseResult result = await RunAsync(server, allow, Effect.Write, async steps =>
        {
            var client = new ModbusTcpClient(steps);
            steps.Restore("register 20, which was 1020", () => client.WriteOneAsync(new(20, 1020)));
            await client.WriteOneAsync(new(20, 5));
            ReadResult read = await client.ReadAsync(new(20, 1));
            steps.Check(read.Registers?.Values[0] == 5, "the value that was written");
        });

        Assert.True(result.Verdict == verdict, result.Transcript);
        Assert.Equal(1020, server.Registers[20]);
    }

    [Fact]
    public async Task A_case_cannot_get_a_write_past_the_gate_or_hide_that_it_was_stopped()
    {
        var server = new ModbusServer(ModbusFault.None);

        CaseResult result = await RunAsync(server, Effect.Read, Effect.Read, async steps =>
            await Record.ExceptionAsync(() => steps.SendAsync(Convert.FromHexString("000100000006010600140005")))
        );

        Assert.Equal(Verdict.Skipped, result.Verdict);
        Assert.Equal(1020, server.Registers[20]);
    }

    [Fact]
    public async Task An_exception_of_a_cases_own_is_an_error_and_not_the_devices_fault()
    {
        CaseResult result = await RunAsync(new(ModbusFault.None), Effect.Read, Effect.Read, _ =>
            throw new InvalidOperationException("Oops")
        );

        Assert.Equal(Verdict.Error, result.Verdict);
        Assert.Contains("Oops", result.Reason, StringComparison.Ordinal);
    }

    private static string Hex(string digits) => Notation.Format(Convert.FromHexString(digits));

    private static async Task<CaseResult> RunAsync(ModbusServer server, Effect allow, Effect effect, Func<CaseSteps, Task> steps)
    {
        ConformanceSuite suite = new ConformanceSuite(ModbusTcpProtocol.Descriptor).WithCase("6.6", "mine", "It is mine.", effect, steps);
        RunTarget target = RunTarget.Device(new SimulatedLink(server, new VirtualClock()), "test");
        Report report = await ConformanceRun.RunAsync([suite], target, new RunOptions { Allow = allow, Only = ["mine"] });
        return report.Case("mine");
    }

    private sealed class Counter : IModbusTcpDevice
    {
        public ReadResult Read(ReadRegisters request) => new Registers([.. Enumerable.Range(request.Address, request.Quantity)]);

        public WriteOneResult WriteOne(WriteRegister request) => new ExceptionReport(Function: 6, Code: 1);

        public WriteManyResult WriteMany(WriteRegisters request) => new ExceptionReport(Function: 16, Code: 1);
    }

    private sealed class Sign : IAlternatingDevice
    {
        public List<string> Lines { get; } = [];

        public Answer Show(ShowRequest request)
        {
            Lines.Add(request.Line);
            return Answer.Done;
        }
    }
}
