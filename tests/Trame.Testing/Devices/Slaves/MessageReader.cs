using static Trame.Testing.Devices.Ascii;
using static Trame.Testing.Devices.Slaves.SlaveFault;

namespace Trame.Testing.Devices.Slaves;

/// <summary>Finds the master's messages in the three modes, by the priority of clause 5.</summary>
internal sealed class MessageReader(SlaveBuild build)
{
    private const int HeaderLength = 5;
    private const int MaxKept = 1_024;

    /// <summary>A BASE message or acknowledgement from its first character, or else the printable line so far.</summary>
    private string _text = "";
    private int _fillSum;
    private bool _hasWrongParity;

    private SlaveFault Fault => build.Fault;

    private bool InBase => _text is [Enq or Stx, ..];

    public void Reset() => _text = "";

    public Message? Take(byte value)
    {
        char character = (char)(value & 0x7F);
        if (Fault == TerminalChecksParity && value > 0x7F && !InBase)
        {
            return null;
        }

        if (InBase && _text[^1] is Etx or Etb)
        {
            return TakeBcc(character);
        }

        if (character is Enq or Stx && MayStartBase())
        {
            (_text, _hasWrongParity) = ($"{character}", false);
            return null;
        }

        // As under software parity, bit 7 marks a character whose parity was wrong.
        _hasWrongParity = (_hasWrongParity && _text.Length > 0) || (value > 0x7F && Fault != IgnoresWrongParity);
        if (Fault == TestInterruptsBase && InBase && character == '-')
        {
            _text = "";
        }

        if (Fault == CrEndsABaseSelection && InBase && character == '\r')
        {
            _text += Etx;
            return TakeBcc((char)(_text.Sum(each => each) & 0x7F));
        }

        if (InBase)
        {
            Append(character);
            return null;
        }

        return TakeLineCharacter(character);
    }

    private bool MayStartBase() =>
        Fault switch
        {
            SecondEnqDoesNotRestart => !InBase,
            BaseDoesNotInterruptTerminal => InBase || _text is "" or ['-', ..],
            BaseDoesNotInterruptTest or SticksUntilItGivesUp => _text is not ['-', ..],
            _ => true,
        };

    private Selection? TakeBcc(char bcc)
    {
        switch (Fault, bcc)
        {
            case (BccEnqRestartsTheMessage, Enq) or (BccStxRestartsTheMessage, Stx):
                _text = $"{bcc}";
                return null;
            case (BccEtxTakenForTheEnd, Etx) or (BccNulTakenForFill, Nul) or (BccDelTakenForFill, Del) or (BccDc3TakenForFlowControl, Dc3):
                return null;
        }

        string message = _text;
        int sum = (message.Sum(character => character) + _fillSum) & 0x7F;
        int expected = Fault == ChecksAndSendsXorForTheBcc ? message.Aggregate(0, (xor, character) => xor ^ character) : sum;
        _text = "";
        _fillSum = 0;
        int longest = Fault switch
        {
            TakesOnly128Characters => 128,
            TakesOnly255Characters => 255,
            _ => 256,
        };
        bool isSelection =
            (message[0] == Enq || Fault == TakesInformationForASelection)
            && (message[^1] == Etx || Fault == TakesEtbAsTheEndOfASelection)
            && message.Length > HeaderLength
            && message.Length + 1 <= longest
            && message[4] == '0'
            && !_hasWrongParity;
        bool isIntact =
            bcc == expected
            || Fault switch
            {
                IgnoresTheBcc => true,
                IgnoresTheTopBitOfTheBcc => (bcc & 0x3F) == (sum & 0x3F),
                TakesNulAsAnyBcc => bcc == Nul,
                _ => false,
            };
        return isSelection ? new Selection(Mode.Base, message[1..4], message[HeaderLength..^1], !isIntact) : null;
    }

    private Message? TakeLineCharacter(char character)
    {
        switch (character)
        {
            case Nul when Fault == NulFillSpoilsATerminalQuestion:
                Append(character);
                return null;
            case Del when Fault == SumsDelFill:
                _fillSum += Del;
                return null;
            case Nul or Del or Dc1 or Dc3 or '\n':
                return null;
            case '\b' when build.Erases:
                _text = _text.Length > 0 ? _text[..^1] : "";
                return null;
            case '\r':
                return EndLine();
            case Ack or Nak:
                _text = $"{character}";
                return null;
        }

        if (_text is [Ack or Nak] || (_text is "!" or "?" && char.IsAsciiDigit(character)))
        {
            var acknowledgement = new Acknowledgement(_text[0] is Ack or Nak ? Mode.Base : Mode.Test, _text[0] is Ack or '!', character);
            _text = "";
            return acknowledgement;
        }

        Append(character);
        return null;
    }

    private Selection? EndLine()
    {
        string line = _text;
        _text = "";
        IEnumerable<int> starts = Enumerable.Range(0, line.Length).Where(at => StartsTestMessage(line[at..]));
        int start = Fault switch
        {
            TestDoesNotInterruptTerminal when line is not ['-', ..] => -1,
            SecondDashDoesNotRestart => line.IndexOf('-'),
            _ => starts.LastOrDefault(-1),
        };
        if (start < 0)
        {
            return new Selection(Mode.Terminal, null, line);
        }

        string message = line[start..];
        return message.Length is >= HeaderLength and < 256 && message[4] == '0' && !_hasWrongParity
            ? new Selection(Mode.Test, message[1..4], message[HeaderLength..])
            : null;
    }

    private static bool StartsTestMessage(string text) =>
        text is ['-', _, _, _, >= '0' and <= '9', ..] && text[1..4].All(character => character >= ' ' && !"!+-?".Contains(character));

    /// <summary>Drops from the middle of what is too long to be a message, so that its mode and its end are still seen.</summary>
    private void Append(char character) => _text = (_text.Length < MaxKept ? _text : _text.Remove(HeaderLength, 1)) + character;
}
