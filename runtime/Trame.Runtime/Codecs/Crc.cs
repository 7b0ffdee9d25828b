using System.Buffers.Binary;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Trame.Codecs;

/// <summary>For generated code: any CRC of up to 32 bits, by the parameters that CRC catalogues use.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Crc
{
    private const int Entries = 256;

    /// <summary>A table for a byte, then one each for a byte that one, two and three others follow. So four bytes take one step.</summary>
    private readonly uint[] _tables = new uint[sizeof(uint) * Entries];
    private readonly int _width;
    private readonly uint _initial;
    private readonly bool _reflectIn;
    private readonly bool _reflectOut;

    /// <summary>Builds the tables.</summary>
    /// <param name="width">The number of bits, 1 to 32.</param>
    /// <param name="polynomial">The polynomial, not reflected and without its top bit.</param>
    /// <param name="initial">The register's first value, not reflected.</param>
    /// <param name="reflectIn">Whether each byte enters with its lowest bit first.</param>
    /// <param name="reflectOut">Whether the result is reflected.</param>
    public Crc(int width, uint polynomial, uint initial, bool reflectIn, bool reflectOut)
    {
        _width = width;
        _reflectIn = reflectIn;
        _reflectOut = reflectOut;

        // The register sits at the end that bytes enter from, so that one table serves any width.
        _initial = Align(initial);
        uint aligned = Align(polynomial);
        for (uint index = 0; index < Entries; index++)
        {
            uint register = reflectIn ? index : index << 24;
            for (int bit = 0; bit < 8; bit++)
            {
                uint bitOut = reflectIn ? register & 1 : register >> 31;
                uint shifted = reflectIn ? register >> 1 : register << 1;
                register = shifted ^ (bitOut * aligned);
            }

            _tables[index] = register;
        }

        for (int index = Entries; index < _tables.Length; index++)
        {
            uint before = _tables[index - Entries];
            _tables[index] = reflectIn ? (before >> 8) ^ _tables[(byte)before] : (before << 8) ^ _tables[before >> 24];
        }
    }

    /// <summary>The CRC of some bytes.</summary>
    public uint Compute(ReadOnlySpan<byte> bytes)
    {
        uint register = _reflectIn ? LowestBitFirst(bytes) : HighestBitFirst(bytes) >> (32 - _width);
        return _reflectIn == _reflectOut ? register : Reflect(register);
    }

    /// <summary>The register after four bytes, which are combined with it in a word whose lowest byte comes first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Step(ReadOnlySpan<uint> tables, uint word) =>
        tables[(3 * Entries) + (byte)word]
        ^ tables[(2 * Entries) + (byte)(word >> 8)]
        ^ tables[Entries + (byte)(word >> 16)]
        ^ tables[(byte)(word >> 24)];

    private uint LowestBitFirst(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<uint> tables = _tables.AsSpan(0, sizeof(uint) * Entries);
        uint register = _initial;
        for (; bytes.Length >= sizeof(uint); bytes = bytes[sizeof(uint)..])
        {
            register = Step(tables, register ^ BinaryPrimitives.ReadUInt32LittleEndian(bytes));
        }

        foreach (byte value in bytes)
        {
            register = (register >> 8) ^ tables[(byte)(register ^ value)];
        }

        return register;
    }

    private uint HighestBitFirst(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<uint> tables = _tables.AsSpan(0, sizeof(uint) * Entries);
        uint register = _initial;
        for (; bytes.Length >= sizeof(uint); bytes = bytes[sizeof(uint)..])
        {
            register = Step(tables, BinaryPrimitives.ReverseEndianness(register) ^ BinaryPrimitives.ReadUInt32LittleEndian(bytes));
        }

        foreach (byte value in bytes)
        {
            register = (register << 8) ^ tables[(byte)((register >> 24) ^ value)];
        }

        return register;
    }

    private uint Align(uint value) => _reflectIn ? Reflect(value) : value << (32 - _width);

    private uint Reflect(uint value)
    {
        uint reflected = 0;
        for (int bit = 0; bit < _width; bit++, value >>= 1)
        {
            reflected = (reflected << 1) | (value & 1);
        }

        return reflected;
    }
}
