using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>For generated code: any CRC of up to 32 bits, by the parameters that CRC catalogues use.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Crc
{
    private readonly uint[] _table = new uint[256];
    private readonly int _width;
    private readonly uint _initial;
    private readonly bool _reflectIn;
    private readonly bool _reflectOut;

    /// <summary>Builds the table.</summary>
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
        for (uint index = 0; index < _table.Length; index++)
        {
            uint register = reflectIn ? index : index << 24;
            for (int bit = 0; bit < 8; bit++)
            {
                uint bitOut = reflectIn ? register & 1 : register >> 31;
                uint shifted = reflectIn ? register >> 1 : register << 1;
                register = shifted ^ (bitOut * aligned);
            }

            _table[index] = register;
        }
    }

    /// <summary>The CRC of some bytes.</summary>
    public uint Compute(ReadOnlySpan<byte> bytes)
    {
        uint register = _initial;
        uint[] table = _table;
        if (_reflectIn)
        {
            foreach (byte value in bytes)
            {
                register = (register >> 8) ^ table[(byte)register ^ value];
            }
        }
        else
        {
            foreach (byte value in bytes)
            {
                register = (register << 8) ^ table[(register >> 24) ^ value];
            }

            register >>= 32 - _width;
        }

        return _reflectIn == _reflectOut ? register : Reflect(register);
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
