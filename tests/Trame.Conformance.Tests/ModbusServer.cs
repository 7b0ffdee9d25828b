using System.Buffers;
using System.Buffers.Binary;
using Trame.Devices;

namespace Trame.Conformance.Tests;

/// <summary>A Modbus TCP server of 100 registers, on raw bytes.</summary>
internal sealed class ModbusServer(ModbusFault fault) : IProcedure
{
    private const int HeaderLength = 7;

    private readonly List<byte> _input = [];

    public int[] Registers { get; } = [.. Enumerable.Range(1000, 100)];

    public TimeSpan? WakeIn => null;

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        _input.AddRange(bytes);
        while (_input.Count >= HeaderLength && _input.Count >= 6 + Word([.. _input], 4))
        {
            byte[] request = [.. _input.Take(6 + Word([.. _input], 4))];
            _input.RemoveRange(0, request.Length);
            byte[] pdu = Answer(request[HeaderLength..]);
            output.Write<byte>([.. Bytes(Echoed(Word(request, 0))), 0, 0, .. Bytes(pdu.Length + 1), request[6], .. pdu]);
        }
    }

    public void Wake(IBufferWriter<byte> output) { }

    private static int Word(byte[] bytes, int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));

    private static byte[] Bytes(int word) => [(byte)(word >> 8), (byte)word];

    private int Echoed(int transaction) =>
        fault switch
        {
            ModbusFault.NextTransaction => transaction + 1,
            ModbusFault.TransactionZero => 0,
            ModbusFault.LowByteOfTransaction => transaction & 0xFF,
            _ => transaction,
        };

    private byte[] Answer(byte[] pdu)
    {
        byte function = pdu[0];
        int address = Word(pdu, 1);
        int quantity = function == 6 ? 1 : Word(pdu, 3);
        if (quantity is < 1 or > 125)
        {
            return [(byte)(function | 0x80), 3];
        }

        if (address + quantity > Registers.Length)
        {
            return [(byte)(function | (fault == ModbusFault.RefusesAnotherFunction ? 0xC0 : 0x80)), 2];
        }

        return function switch
        {
            3 => Read(address, quantity),
            6 => WriteOne(address, Word(pdu, 3)),
            _ => WriteMany(address, [.. Enumerable.Range(0, quantity).Select(index => Word(pdu, 6 + (2 * index)))]),
        };
    }

    private byte[] Read(int address, int quantity)
    {
        int given = fault switch
        {
            ModbusFault.OneRegisterTooFew => Math.Max(quantity - 1, 1),
            ModbusFault.AtMost32Registers => Math.Min(quantity, 32),
            _ => quantity,
        };
        return [3, (byte)(2 * given), .. Registers.Skip(address).Take(given).SelectMany(Bytes)];
    }

    private byte[] WriteOne(int address, int value)
    {
        Registers[address] = fault == ModbusFault.ForgetsOne ? Registers[address] : value;
        return [6, .. Bytes(fault == ModbusFault.WrongAddressOfOne ? address + 1 : address), .. Bytes(value)];
    }

    private byte[] WriteMany(int address, int[] values)
    {
        values[..(fault == ModbusFault.ForgetsTheLastOfMany ? ^1 : ^0)].CopyTo(Registers, address);
        return [16, .. Bytes(fault == ModbusFault.WrongAddressOfMany ? 0 : address), .. Bytes(values.Length)];
    }
}
