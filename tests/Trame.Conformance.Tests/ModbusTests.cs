using Trame.Commands;
using Trame.Devices;
using Trame.Samples.Modbus;
using Trame.Samples.ModbusTcp;
using Trame.Testing;
using Trame.Text;

namespace Trame.Conformance.Tests;

/// <summary>Answers that must fit their requests, and sequence numbers.</summary>
public class ModbusTests
{
    private static readonly ChannelOptions Once = new() { Retries = 0 };

    [Fact]
    public async Task A_sound_server_passes_every_case_and_its_recording_replays()
    {
        Report report = await JudgeAsync(new ModbusServer(ModbusFault.None), Effect.Destructive);
        Report replay = await Runs.ReplayAsync(ModbusTcpProtocol.Descriptor, report.ToRecording());

        Assert.All([.. report.Results, .. replay.Results], result => Assert.True(result.Verdict == Verdict.Pass, result.Transcript));
        Assert.Equal(report.Results.Count(), replay.Results.Count());
    }

    [Theory]
    [InlineData(ModbusFault.OneRegisterTooFew, "quantity.2", "size(answer.values) == request.quantity")]
    [InlineData(ModbusFault.AtMost32Registers, "quantity.100", "size(answer.values) == request.quantity")]
    [InlineData(ModbusFault.WrongAddressOfOne, "write_one_kept", "answer.address == request.address")]
    [InlineData(ModbusFault.WrongAddressOfMany, "write_many_kept", "answer.address == request.address")]
    [InlineData(ModbusFault.NextTransaction, "derived.Read.replies", "transaction")]
    [InlineData(ModbusFault.TransactionZero, "derived.Read.replies", "transaction")]
    [InlineData(ModbusFault.LowByteOfTransaction, "derived.Read.sequence", "transaction")]
    [InlineData(ModbusFault.ForgetsOne, "write_one_kept", "values")]
    [InlineData(ModbusFault.ForgetsTheLastOfMany, "write_many_kept", "values")]
    [InlineData(ModbusFault.RefusesAnotherFunction, "past_the_end", "answer.function == 3")]
    public async Task A_faulty_server_is_told_its_fault(ModbusFault fault, string name, string words)
    {
        Report report = await JudgeAsync(new ModbusServer(fault), Effect.Write);

        CaseResult result = report.Case(name);
        Assert.True(result.Verdict == Verdict.Fail, result.Transcript);
        Assert.Contains(words, result.Reason, StringComparison.Ordinal);
        Assert.True(report.Findings.Count <= 3, string.Join('\n', report.Findings));
    }

    [Fact]
    public async Task Allowing_writes_leaves_every_register_as_it_was()
    {
        var server = new ModbusServer(ModbusFault.None);

        Report report = await JudgeAsync(server, Effect.Write);

        Assert.Equal(Verdict.Pass, report.Case("write_many_kept").Verdict);
        Assert.Equal(Enumerable.Range(1000, 100), server.Registers);
        Assert.Empty(report.LeftChanged);
    }

    [Fact]
    public async Task A_late_answer_is_known_by_its_number()
    {
        var device = new ScriptedDevice()
            .On(Hex("0006 01 03 0005 0001"), "")
            .On(Hex("0006 01 03 0006 0001"), Hex("0001 0000 0005 01 03 02 0055") + Hex("0002 0000 0005 01 03 02 0066"));
        ModbusTcpClient client = ModbusTcpClient.Connect(device.Link, Once);

        await Assert.ThrowsAsync<ExchangeException>(() => client.ReadAsync(new(Address: 5, Quantity: 1)));
        ReadResult second = await client.ReadAsync(new(Address: 6, Quantity: 1));

        Assert.Equal([0x66], second.Registers.Value.Values);
        Assert.Equal(Hex("0001 0000 0006 01 03 0005 0001 0002 0000 0006 01 03 0006 0001"), device.Heard);
    }

    [Fact]
    public async Task A_refusal_comes_with_its_fields_and_an_answer_that_does_not_fit_throws()
    {
        var device = new ScriptedDevice()
            .On(Hex("09 03"), Hex("0001 0000 0003 09 83 02"))
            .On(Hex("09 03"), Hex("0002 0000 0005 09 03 02 0066"));
        ModbusTcpClient client = ModbusTcpClient.Connect(device.Link, Once, unit: 9);

        ReadResult refusal = await client.ReadAsync(new(Address: 500, Quantity: 2));
        ExchangeException tooFew = await Assert.ThrowsAsync<ExchangeException>(() => client.ReadAsync(new(Address: 0, Quantity: 2)));

        Assert.True(refusal.IsRefused);
        Assert.Equal(new ExceptionReport(Function: 3, Code: 2), refusal.ExceptionReport);
        Assert.Equal(ExchangeFailure.BadAnswer, tooFew.Failure);
    }

    [Theory]
    [InlineData("BEEF 0000 0006 01 03 0000 0002", "BEEF 0000 0007 01 03 04 0000 0000")]
    [InlineData(
        "0007 0000 0006 01 06 007F 1234 0008 0000 0006 01 03 007E 0002",
        "0007 0000 0006 01 06 007F 1234 0008 0000 0007 01 03 04 0000 1234"
    )]
    [InlineData("0001 0000 0006 01 03 007F 0002", "0001 0000 0003 01 83 02")]
    [InlineData("0001 0000 0006 01 03 0000 0000", "0001 0000 0003 01 83 03")]
    [InlineData("0001 0000 0002 01 2B", "0001 0000 0003 01 AB 01")]
    public async Task The_simulator_behaves(string sent, string expected)
    {
        await using SimulatedLink link = Simulators.LinkTo(ModbusTcpProtocol.Descriptor);

        Assert.Equal(Hex(expected), await link.TalkAsync(Hex(sent)));
    }

    private static string Hex(string digits) => Notation.Format(Convert.FromHexString(digits.Replace(" ", "", StringComparison.Ordinal)));

    private static Task<Report> JudgeAsync(ModbusServer server, Effect allow) =>
        Runs.JudgeAsync(ModbusTcpProtocol.Descriptor, new SimulatedLink(server, new VirtualClock()), allow);
}
