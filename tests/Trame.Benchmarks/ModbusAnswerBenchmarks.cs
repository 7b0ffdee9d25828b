using Trame.Benchmarks.Peers;
using Trame.Samples.Modbus;
using Trame.Samples.ModbusRtu;

namespace Trame.Benchmarks;

/// <summary>The answer of a Modbus RTU device: mostly 1 to 16 registers, with a few confirmations and exceptions.</summary>
public class ModbusAnswerBenchmarks() : CodecBenchmarks<Response, HandModbusAnswer>(Draw)
{
    private const int Words = 65_536;

    protected override IEnumerable<Response> Oddities(Response value) =>
        Samples.Limits.SelectMany<int, Response>(number =>
            [
                new(number, value.Pdu),
                new(1, value.Pdu with { Exception = new(1, 1) }),
                new(1, new(Registers: new([number]))),
                new(1, new(Registers: new(ValueList.From(new int[number & 0x7F])))),
                new(1, new(RegisterWritten: new(number, number))),
                new(1, new(RegistersWritten: new(0, number))),
                new(1, new(Exception: new(number, 1))),
                new(1, new(Exception: new(1, number))),
            ]
        );

    protected override byte[] Mend(byte[] frame)
    {
        byte[] covered = [.. frame.SkipLast(2)];
        ushort crc = HandModbusAnswer.Crc(covered);
        return [.. covered, (byte)crc, (byte)(crc >> 8)];
    }

    private static Response Draw(Random random)
    {
        ResponsePdu pdu = random.Next(16) switch
        {
            0 => new(RegisterWritten: new(random.Next(Words), random.Next(Words))),
            1 => new(RegistersWritten: new(random.Next(Words), random.Next(1, 17))),
            2 => new(Exception: new(3, random.Next(1, 5))),
            _ => new(Registers: new(ValueList.From(Enumerable.Range(0, random.Next(1, 17)).Select(_ => random.Next(Words))))),
        };
        return new(random.Next(1, 248), pdu);
    }
}
