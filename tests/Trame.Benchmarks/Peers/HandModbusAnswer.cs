using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Trame.Codecs;
using Trame.Samples.Modbus;
using Trame.Samples.ModbusRtu;
using static Trame.Benchmarks.Peers.Hand;

namespace Trame.Benchmarks.Peers;

/// <summary>The function gives the length, a table gives the CRC, and no array is made before that is known to be right.</summary>
public readonly struct HandModbusAnswer : IHandCodec<Response>
{
    private const int Read = 3;
    private const int WriteOne = 6;
    private const int WriteMany = 16;
    private const int Failed = 0x80;

    private static readonly ushort[] Table = [.. Enumerable.Range(0, 256).Select(TableEntry)];

    public static DecodeResult TryDecode(ReadOnlySpan<byte> source, out Response value)
    {
        if (source.Length < 5)
        {
            return Refuse(source, source.Length, out value);
        }
        int function = source[1];
        int end = function switch
        {
            Read => 3 + source[2],
            WriteOne or WriteMany => 6,
            _ => 3,
        };
        if (source.Length < end + 2 || Crc(source[..end]) != Word(source, end, isCrc: true))
        {
            return Refuse(source, end, out value);
        }

        switch (function)
        {
            case Read when source[2] is >= 2 and <= 250 && source[2] % 2 == 0:
                var values = new int[source[2] / 2];
                for (int i = 0; i < values.Length; i++)
                {
                    values[i] = Word(source, 3 + (2 * i));
                }
                value = new(source[0], new(Registers: new(Quick.ListOf(values))));
                break;
            case WriteOne:
                value = new(source[0], new(RegisterWritten: new(Word(source, 2), Word(source, 4))));
                break;
            case WriteMany when Word(source, 4) is >= 1 and <= 123:
                value = new(source[0], new(RegistersWritten: new(Word(source, 2), Word(source, 4))));
                break;
            case > Failed when source[2] > 0:
                value = new(source[0], new(Exception: new(function - Failed, source[2])));
                break;
            default:
                return Refuse(source, 1, out value);
        }
        return Results.Done(end + 2);
    }

    public static bool TryEncode(in Response value, Span<byte> destination, out int written)
    {
        ResponsePdu pdu = value.Pdu;
        int given = One(pdu.Registers.HasValue) + One(pdu.RegisterWritten.HasValue) + One(pdu.RegistersWritten.HasValue);
        Require(given + One(pdu.Exception.HasValue) == 1 && (uint)value.Unit <= byte.MaxValue);
        ValueList<int> values = pdu.Registers.GetValueOrDefault().Values;
        Require(!pdu.Registers.HasValue || values.Count is >= 1 and <= 125);
        int end = pdu.Registers.HasValue ? 3 + (2 * values.Count) : 3 + (3 * given);
        written = 0;
        if (destination.Length < end + 2)
        {
            return false;
        }

        destination[0] = (byte)value.Unit;
        if (pdu.Registers.HasValue)
        {
            (destination[1], destination[2]) = (Read, (byte)(2 * values.Count));
            for (int i = 0; i < values.Count; i++)
            {
                WriteWord(destination, 3 + (2 * i), values[i]);
            }
        }
        else if (pdu.RegisterWritten is { } one)
        {
            WriteTwoWords(destination, WriteOne, one.Address, one.Value);
        }
        else if (pdu.RegistersWritten is { } many)
        {
            Require(many.Quantity is >= 1 and <= 123);
            WriteTwoWords(destination, WriteMany, many.Address, many.Quantity);
        }
        else if (pdu.Exception is { } report)
        {
            Require(report is { Function: > 0 and < Failed, Code: > 0 and <= byte.MaxValue });
            (destination[1], destination[2]) = ((byte)(report.Function + Failed), (byte)report.Code);
        }
        BinaryPrimitives.WriteUInt16LittleEndian(destination[end..], Crc(destination[..end]));
        written = end + 2;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ushort Crc(ReadOnlySpan<byte> bytes)
    {
        ushort[] table = Table;
        uint register = 0xFFFF;
        foreach (byte value in bytes)
        {
            register = (register >> 8) ^ table[(byte)register ^ value];
        }
        return (ushort)register;
    }

    private static ushort TableEntry(int register)
    {
        for (int bit = 0; bit < 8; bit++)
        {
            register = (register >> 1) ^ ((register & 1) * 0xA001);
        }
        return (ushort)register;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int One(bool isGiven) => isGiven ? 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Require(bool holds)
    {
        if (!holds)
        {
            ThrowInvalid();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Word(ReadOnlySpan<byte> source, int at, bool isCrc = false) =>
        isCrc ? BinaryPrimitives.ReadUInt16LittleEndian(source[at..]) : BinaryPrimitives.ReadUInt16BigEndian(source[at..]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteWord(Span<byte> destination, int at, int word)
    {
        Require((uint)word <= ushort.MaxValue);
        BinaryPrimitives.WriteUInt16BigEndian(destination[at..], (ushort)word);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteTwoWords(Span<byte> destination, byte function, int first, int second)
    {
        destination[1] = function;
        WriteWord(destination, 2, first);
        WriteWord(destination, 4, second);
    }
}
