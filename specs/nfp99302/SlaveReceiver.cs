using Trame.Devices;

namespace Trame.Specs.Nfp99302;

/// <summary>
/// Tells the three modes apart, a byte at a time (clause 5). It presumes TERMINAL mode until a start of message of a higher
/// mode comes, and a new start of the same mode replaces an unfinished message.
/// </summary>
/// <param name="endsAsBlock">Whether a TEST message that looks like this block is one, and not a question with ! or + in it.</param>
internal sealed class SlaveReceiver(Func<LineMessage, bool> endsAsBlock)
{
    private static readonly byte QuestionEnd = new TerminalQuestion("").Encode()[0];

    private readonly FrameBuffer _message = new();
    private bool _isTooLong;
    private bool _awaitsChecksum;

    public Mode Mode { get; private set; } = Mode.Terminal;

    /// <summary>Whether the terminal has asked, with DC3, that nothing be sent.</summary>
    public bool IsStopped { get; private set; }

    public void Reset(Mode mode = Mode.Terminal)
    {
        _message.Clear();
        Mode = mode;
        _isTooLong = false;
        _awaitsChecksum = false;
    }

    /// <summary>Takes a byte, and gives the message that it completes.</summary>
    /// <param name="value">The byte.</param>
    /// <param name="expectsTestAcknowledgement">Whether an answer in TEST mode is under way.</param>
    public LineMessage? Take(byte value, bool expectsTestAcknowledgement)
    {
        // A BCC can be any character, so it is taken by its place.
        if (_awaitsChecksum)
        {
            Append(value);
            return Finish(EndOfBase());
        }

        if (Starts<Selection>(value) || Starts<Block>(value))
        {
            Reset(Mode.Base);
        }

        if (Mode == Mode.Base)
        {
            Append(value);
            _awaitsChecksum = Enum.IsDefined((BlockEnd)value);
            return null;
        }

        // Fill stands between messages. Inside one it has taken the place of a character, and spoils it.
        if (_message.IsEmpty && Framing.IsFill(value))
        {
            return null;
        }

        if (Mode == Mode.Terminal && TryTakeKey(value))
        {
            return null;
        }

        Append(value);
        if (FindAcknowledgement(expectsTestAcknowledgement) is { } acknowledgement)
        {
            Reset();
            return acknowledgement;
        }

        if (TestStart.TryDecode(Last(TestStart.MaxLength), out TestStart start).IsSuccess)
        {
            Reset(Mode.Test);
            _message.Append(start.Encode());
            return null;
        }

        return Mode == Mode.Test ? EndOfTest(value) : EndOfTerminal(value);
    }

    private static bool Starts<T>(byte value)
        where T : IFrame<T> => T.IndexOfStart([value]) == 0;

    private ReadOnlySpan<byte> Last(int count) => _message.Span[Math.Max(_message.Length - count, 0)..];

    /// <summary>Of a message that is too long only the end is kept, where a new start could show.</summary>
    private void Append(byte value)
    {
        _message.Append([value]);
        if (_message.Length > Block.MaxLength)
        {
            _isTooLong = true;
            _message.Skip(_message.Length - TestStart.MaxLength);
        }
    }

    private LineMessage? Finish(LineMessage? message)
    {
        bool wasTooLong = _isTooLong;
        Reset();
        return wasTooLong ? null : message;
    }

    /// <summary>Obeys a key that edits or paces, and so is no part of the question.</summary>
    private bool TryTakeKey(byte value)
    {
        switch ((TerminalKey)Framing.WithoutParity(value))
        {
            case TerminalKey.Erase:
                EraseLast();
                return true;
            case TerminalKey.Stop:
                IsStopped = true;
                return true;
            case TerminalKey.Resume:
                IsStopped = false;
                return true;
            case TerminalKey.NewLine:
                // A terminal may send it after the CR of the question before.
                return _message.IsEmpty;
            default:
                return false;
        }
    }

    private void EraseLast()
    {
        byte[] kept = _message.Span[..Math.Max(_message.Length - 1, 0)].ToArray();
        _message.Clear();
        _message.Append(kept);
    }

    private LineMessage? FindAcknowledgement(bool expectsTest)
    {
        ReadOnlySpan<byte> last = Last(Ack.MaxLength);
        if (Framing.TryReadAcknowledgement(Mode.Base, last, out LineMessage message).IsSuccess)
        {
            return message;
        }

        // One in TEST mode is printable, so inside a question it counts only while one is awaited.
        bool mayBeTest = Mode == Mode.Terminal && (expectsTest || _message.Length == last.Length);
        return mayBeTest && Framing.TryReadAcknowledgement(Mode.Test, last, out message).IsSuccess ? message : null;
    }

    private LineMessage? EndOfBase()
    {
        if (Selection.TryDecode(_message.Span, out Selection selection).IsSuccess)
        {
            return new LineMessage(MessageKind.Selection, Mode.Base, selection.Address, Text: selection.Text);
        }

        if (Block.TryDecode(_message.Span, out Block block).IsSuccess)
        {
            return LineMessage.Of(block);
        }

        // A damaged block is asked for again, and a damaged selection is met with silence.
        return _message.Starts<Block>() ? new LineMessage(MessageKind.DamagedBlock, Mode.Base) : null;
    }

    private LineMessage? EndOfTest(byte value)
    {
        if (Enum.IsDefined((TestBlockEnd)value) && FindTestBlock() is { } block)
        {
            return Finish(block);
        }

        // LF CR joins the lines of another station's answer, and ends nothing.
        bool followsNewLine = Last(2)[0] == (byte)TerminalKey.NewLine;
        if (Framing.WithoutParity(value) != QuestionEnd || followsNewLine)
        {
            return null;
        }

        bool isSound = TestSelection.TryDecode(_message.Span, out TestSelection selection).IsSuccess;
        return Finish(isSound ? new LineMessage(MessageKind.Selection, Mode.Test, selection.Address, Text: selection.Text) : null);
    }

    private LineMessage? FindTestBlock()
    {
        if (!TestBlock.TryDecode(_message.Span, out TestBlock block).IsSuccess)
        {
            return null;
        }

        LineMessage message = LineMessage.Of(block);
        return endsAsBlock(message) ? message : null;
    }

    /// <summary>Parity is ignored in this mode (clause 8).</summary>
    private LineMessage? EndOfTerminal(byte value)
    {
        if (Framing.WithoutParity(value) != QuestionEnd)
        {
            return null;
        }

        byte[] characters = Array.ConvertAll(_message.Span.ToArray(), Framing.WithoutParity);
        bool isSound = TerminalQuestion.TryDecode(characters, out TerminalQuestion question).IsSuccess;
        return Finish(isSound ? new LineMessage(MessageKind.Selection, Mode.Terminal, Text: question.Text) : null);
    }
}
