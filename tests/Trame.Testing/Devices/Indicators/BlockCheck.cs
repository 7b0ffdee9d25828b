using static Trame.Testing.Devices.Ascii;
using static Trame.Testing.Devices.Indicators.IndicatorFault;

namespace Trame.Testing.Devices.Indicators;

/// <summary>The two BCC characters of clause 2.</summary>
internal sealed class BlockCheck(IndicatorFault fault)
{
    public bool Accepts(string data, string bcc)
    {
        int xor = Reckon(data);
        string right = Nibbles(xor);
        return fault switch
        {
            IgnoresTheBcc => true,
            IgnoresTheBccOfLongBlocks when data.Length > 1 => true,
            ChecksOnlyBcc1 => bcc[0] == right[0],
            ChecksOnlyBcc2 => bcc[1] == right[1],
            ExpectsAHexadecimalBcc or HexadecimalBccBothWays => bcc == $"{xor:X2}",
            AlsoTakesAHexadecimalBcc => bcc == right || bcc == $"{xor:X2}",
            _ => bcc == right,
        };
    }

    public string For(string data, string command, bool isRepeat)
    {
        int xor = Reckon(data);
        return fault switch
        {
            SendsAHexadecimalBcc or HexadecimalBccBothWays => $"{xor:X2}",
            LeavesStxOutOfTheBcc => Nibbles(xor ^ Stx),
            LeavesEtxOutOfTheBcc => Nibbles(xor ^ Etx),
            SwapsTheBccNibbles => string.Concat(Nibbles(xor).Reverse()),
            WrongBccOnTheSelfTest when command == "E" => Nibbles(xor ^ data[^1]),

            // The accumulator was not cleared, so the second pass cancels the first.
            WrongBccOnARepeat when isRepeat => Nibbles(0),
            _ => Nibbles(xor),
        };
    }

    private static int Xor(string data) => data.Aggregate(Stx ^ Etx, (xor, character) => xor ^ character);

    private int Reckon(string data) =>
        fault switch
        {
            BccOfTheDataAloneBothWays => Xor(data) ^ Stx ^ Etx,
            BccIsASumBothWays => data.Aggregate(Stx + Etx, (sum, character) => sum + character) & 0xFF,
            _ => Xor(data),
        };

    private static string Nibbles(int value) => $"{(char)(0x30 + (value >> 4))}{(char)(0x30 + (value & 0x0F))}";
}
