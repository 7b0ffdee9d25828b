using System.Buffers;
using System.Globalization;
using System.Text;
using Trame.Devices;
using Trame.Text;

namespace Trame.Conformance.Tests;

/// <summary>The receiving end of ASTM E1381, on raw bytes.</summary>
internal sealed class AstmReceiver(AstmFault fault) : IProcedure
{
    private const byte Stx = 2;
    private const byte Etx = 3;
    private const byte Eot = 4;
    private const byte Enq = 5;
    private const byte Ack = 6;
    private const byte Nak = 0x15;
    private const int ShortestBlock = 7;

    private readonly List<byte> _block = [];
    private string _message = "";
    private bool _isInTransfer;
    private int _due = 1;
    private int _refusals;
    private int _bids;

    public List<string> Messages { get; } = [];

    public TimeSpan? WakeIn => null;

    /// <summary>A block, in the standards' notation.</summary>
    public static string Block(int number, string text, string end = "<ETX>")
    {
        string covered = $"{number}{text}{end}";
        return $"<STX>{covered}{Sum(Notation.Parse(covered))}<CR><LF>";
    }

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        foreach (byte value in bytes)
        {
            output.Write(Take(value));
        }
    }

    public void Wake(IBufferWriter<byte> output) { }

    private static string Sum(byte[] covered) => (covered.Sum(value => value) % 256).ToString("X2", CultureInfo.InvariantCulture);

    private byte[] Take(byte value)
    {
        if (!_isInTransfer)
        {
            return value == Enq ? TakeBid() : [];
        }

        if (value == Eot)
        {
            _isInTransfer = false;
            _message = "";
            _block.Clear();
        }
        else if (value == Stx || _block.Count > 0)
        {
            _block.Add(value);
        }

        return value == '\n' && _block.Count > 0 ? TakeBlock() : [];
    }

    private byte[] TakeBid()
    {
        _isInTransfer = fault != AstmFault.SometimesBusy || ++_bids % 3 != 0;
        _due = fault == AstmFault.KeepsNumberAfterRelease ? _due : 1;
        _refusals = 0;
        return [_isInTransfer ? Ack : Nak];
    }

    private byte[] TakeBlock()
    {
        byte[] block = [.. _block];
        _block.Clear();
        if (block.Length < ShortestBlock)
        {
            return [Nak];
        }

        int number = block[1] - '0';
        bool isLast = block[^5] == Etx;
        if (!PassesCheck(block, isLast))
        {
            _isInTransfer = ++_refusals < 3 || fault != AstmFault.GivesUpAfterThreeSendings;
            return fault == AstmFault.SilentOnDamage ? [] : [Nak];
        }

        if (number == (_due + 7) % 8)
        {
            return [fault == AstmFault.RefusesRepeat ? Nak : Ack];
        }

        if ((number != _due && fault != AstmFault.IgnoresNumber) || (!isLast && fault == AstmFault.RefusesIntermediateBlocks))
        {
            return [Nak];
        }

        _due = fault == AstmFault.NumbersNeverWrap ? _due + 1 : (_due + 1) % 8;
        Join(Encoding.Latin1.GetString(block[2..^5]), isLast);
        return [fault == AstmFault.Interrupts ? Eot : Ack];
    }

    private bool PassesCheck(byte[] block, bool isLast) =>
        fault switch
        {
            AstmFault.IgnoresChecksum => true,
            AstmFault.IgnoresChecksumOfParts when !isLast => true,
            AstmFault.ChecksOneDigit => Sum(block[1..^4])[1] == block[^3],
            _ => Sum(block[1..^4]) == Encoding.Latin1.GetString(block[^4..^2]),
        };

    private void Join(string text, bool isLast)
    {
        _message += text;
        if (isLast)
        {
            Messages.Add(_message);
            _message = "";
        }
    }
}
