using System.Numerics;
using Trame.Testing;

namespace Trame.Conformance.Tests;

/// <summary>What a device does instead is worked out from a user's spec, as it is from ours.</summary>
public class DiagnosisTests
{
    private static readonly Dictionary<string, MeterDevice> Devices = new()
    {
        ["Its checksum is the XOR of the bytes, and not the sum."] = WithChecksum(packet => packet.Aggregate(0, (xor, code) => xor ^ code)),
        ["Its checksum is the negated sum of the bytes, and not the sum."] = WithChecksum(packet => -MeterDevice.Sum(packet)),
        ["Its checksum leaves out the first byte, <STX>."] = WithChecksum(packet => MeterDevice.Sum(packet[1..])),
        ["Its checksum leaves out the last byte, <ETX>."] = WithChecksum(packet => MeterDevice.Sum(packet[..^1])),
        ["Its checksum leaves out the first byte, <STX>, and leaves out the last byte, <ETX>."] = WithChecksum(packet =>
            MeterDevice.Sum(packet[1..^1])
        ),
        ["It writes its checksum as raw binary, and not as hexadecimal digits."] = new()
        {
            Checksum = packet => $"{(char)MeterDevice.Sum(packet)}",
        },
        ["It writes its checksum as decimal digits, and not as hexadecimal digits."] = new()
        {
            Checksum = packet => $"{MeterDevice.Sum(packet):D3}",
        },
        ["It sends the two halves of its checksum in the wrong order."] = new() { Checksum = _ => "68" },
        ["It sends no checksum."] = new() { Checksum = _ => "" },
        ["Bit 7 of its bytes carries even parity."] = new() { OnTheLine = (_, packet) => WithParity(packet, remainder: 0) },
        ["Bit 7 of its bytes carries odd parity."] = new() { OnTheLine = (_, packet) => WithParity(packet, remainder: 1) },
        ["What is sent comes back as an echo."] = new() { OnTheLine = (heard, packet) => heard + packet },
        ["It answers with address = 8 when it is asked with 7."] = new() { Address = "08" },
    };

    public static TheoryData<string> Slips => [.. Devices.Keys];

    [Theory]
    [MemberData(nameof(Slips))]
    public async Task The_finding_starts_with_what_the_device_does(string slip)
    {
        Report report = await Devices[slip].JudgeAsync();

        Assert.StartsWith(slip, Assert.Single(report.Findings).Summary, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Nothing_is_said_where_no_slip_fits()
    {
        MeterDevice[] devices = [new() { Checksum = _ => "ZZ" }, new() { Total = "T01\u00FF3" }, new() { Total = "T0000" }];

        foreach (MeterDevice device in devices)
        {
            Assert.StartsWith("After ", Assert.Single((await device.JudgeAsync()).Findings).Summary, StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task A_crc_in_the_wrong_order_is_seen_too()
    {
        var suite = new ConformanceSuite(Samples.ModbusRtu.ModbusRtuProtocol.Descriptor);
        var device = new ScriptedDevice { Otherwise = _ => "<0x01><0x03><0x02><0x00><0x0A><0x43><0x38>" };

        Report report = await ConformanceRun.RunAsync([suite], RunTarget.Device(device.Link, "test"), new() { Only = ["replies"] });

        Assert.StartsWith("It sends the two halves", Assert.Single(report.Findings).Summary, StringComparison.Ordinal);
    }

    private static MeterDevice WithChecksum(Func<string, int> compute) => new() { Checksum = packet => $"{compute(packet) & 0xFF:X2}" };

    private static string WithParity(string bytes, int remainder) =>
        string.Concat(bytes.Select(code => BitOperations.PopCount(code) % 2 == remainder ? code : (char)(code | 0x80)));
}
