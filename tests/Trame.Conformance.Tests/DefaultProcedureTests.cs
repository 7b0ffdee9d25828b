using Locker;
using Trame.Commands;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Samples.ModbusRtu;
using Trame.Testing;

namespace Trame.Conformance.Tests;

/// <summary>A spec with no C#: its client, its derived cases and its simulator.</summary>
public class DefaultProcedureTests
{
    private static readonly ProtocolDescriptor[] WithoutCode =
    [
        LockerProtocol.Descriptor,
        ModbusRtuProtocol.Descriptor,
        Samples.ModbusAscii.ModbusAsciiProtocol.Descriptor,
        Samples.Nmea0183.Nmea0183Protocol.Descriptor,
        Samples.Tic.TicProtocol.Descriptor,
        Samples.Toledo.ToledoProtocol.Descriptor,
    ];

    public static TheoryData<string> Specs => [.. WithoutCode.Select(spec => spec.Name)];

    [Theory]
    [MemberData(nameof(Specs))]
    public async Task It_passes_against_the_simulator_that_its_examples_and_scenarios_make(string name)
    {
        Report report = await ConformanceRun.RunAsync([new(WithoutCode.Single(spec => spec.Name == name))], RunTarget.Simulators);

        Assert.All(report.Results, result => Assert.True(result.Verdict == Verdict.Pass, result.Transcript));
        Assert.Contains(report.Results, result => result.Dialogue.Any(line => line.Direction == Direction.Received));
    }

    [Fact]
    public async Task A_sound_device_passes_every_case() => Assert.Equal(Outcome.Passed, (await LockerDevice.JudgeAsync(new())).Outcome);

    [Theory]
    [InlineData(LockerFault.IgnoresTheChecksum, "locker/3.1/derived.ReadLevel.wrong_checksum")]
    [InlineData(LockerFault.TakesAChecksumForAStart, "locker/3.1/derived.ReadLevel.checksum_is_02")]
    [InlineData(LockerFault.NeverRestarts, "locker/3.1/derived.ReadLevel.cut")]
    [InlineData(LockerFault.NeedsOnePiece, "locker/3.1/derived.ReadLevel.bytewise")]
    [InlineData(LockerFault.TakesAnyLevel, "locker/3.2/derived.SetLevel.past_bounds.percent")]
    [InlineData(LockerFault.ForgetsTheLevel, "locker/3.2/set_level")]
    [InlineData(LockerFault.AnswersFromAnotherAddress, "locker/3.1/derived.ReadLevel.replies")]
    public async Task A_faulty_device_fails(LockerFault fault, string id)
    {
        Report report = await LockerDevice.JudgeAsync(new LockerDevice(fault));

        IEnumerable<CaseResult> failed = report.Results.Where(result => result.Verdict == Verdict.Fail);
        Assert.Contains(id, failed.Select(result => result.Case.Id));
    }

    [Theory]
    [InlineData(Effect.Read, "R")]
    [InlineData(Effect.Write, "RSU")]
    public async Task Only_what_is_allowed_is_sent_and_no_made_up_value_is_written(Effect allow, string commands)
    {
        var device = new LockerDevice();

        Report report = await LockerDevice.JudgeAsync(device, allow);

        IEnumerable<char> heard = device.Heard.Select(request => request[0]).Distinct().Order();
        Assert.Equal(commands, string.Concat(heard));
        Assert.Equal((40, Outcome.Partial), (device.Level, report.Outcome));
        Assert.DoesNotContain("4711", report.ToRecording() + report.ToJson() + report.ToHtml(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_payload_that_holds_a_valid_CRC_does_not_end_the_frame_early()
    {
        // The first five bytes after the byte count end in the CRC of all that comes before them.
        byte[] head = [0x01, 0x03, 0x06, 0x00, 0x01];
        byte[] early = [.. head, .. Crc(head), 0x12, 0x34];
        ScriptedDevice device = new ScriptedDevice()
            .On("", Text.Notation.Format(early.AsSpan(0, 7)))
            .On("", Text.Notation.Format([0x12, 0x34, .. Crc(early)]), afterSeconds: 1);
        var client = new ModbusRtuClient(new FrameChannel(device.Link, ModbusRtuProtocol.Descriptor));

        var answer = await client.ReadAsync(new(Address: 0, Quantity: 3));

        Assert.Equal(0x1234, answer.Registers.Value.Values[2]);
        Assert.Equal([0x01, 0x03, 0x00, 0x00, 0x00, 0x03, 0x05, 0xCB], Text.Notation.Parse(device.Heard));
    }

    [Fact]
    public async Task The_client_skips_noise_and_a_cut_frame_and_repeats_only_reads()
    {
        ScriptedDevice device = new ScriptedDevice().On("RA1", "").On("RA1", "xx<STX>07L0<STX>07L040<ETX>~");
        var client = new LockerClient(new FrameChannel(device.Link, LockerProtocol.Descriptor));

        Assert.Equal(40, (await client.ReadLevelAsync("A1")).Percent);
        Assert.True((await Assert.ThrowsAsync<ExchangeException>(() => client.SetLevelAsync(5))).MayHaveRun);
        Assert.Equal(["<STX>07RA1<ETX>$", "<STX>07RA1<ETX>$", "<STX>07S005<ETX>`"], device.Writes.Select(write => write.Bytes));
    }

    [Fact]
    public async Task The_simulator_answers_as_the_scenario_that_is_being_played()
    {
        var clock = new VirtualClock();
        ISimulator simulator = new ConformanceSuite(LockerProtocol.Descriptor).CreateSimulator(clock);
        var link = new SimulatedLink(simulator.OpenPort(), clock);
        var client = new LockerClient(new FrameChannel(link, LockerProtocol.Descriptor));

        Assert.Equal(40, (await client.ReadLevelAsync("A1")).Percent);
        Assert.Equal(Answer.Done, await client.SetLevelAsync(75));
        Assert.Equal((75, 40), ((await client.ReadLevelAsync("A1")).Percent, (await client.ReadLevelAsync("B2")).Percent));
    }

    private static byte[] Crc(byte[] bytes)
    {
        const int ModbusPolynomial = 0xA001;
        int crc = ushort.MaxValue;
        foreach (byte next in bytes)
        {
            crc ^= next;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * ModbusPolynomial);
            }
        }

        return [(byte)crc, (byte)(crc >> 8)];
    }
}
