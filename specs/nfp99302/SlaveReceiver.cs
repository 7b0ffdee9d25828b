using Trame.Devices;

namespace Trame.Specs.Nfp99302;

/// <summary>
/// Tells the three modes apart, a byte at a time (clause 5). It presumes TERMINAL mode until a start of message of a higher
/// mode comes, and a new start of the same mode replaces an unfinished message.
/// </summary>
/// <param name="endsAsBlock">Whether a TEST message that looks like this block is one, and not a question with ! or + in it.</param>
internal sealed class SlaveReceiver(Func<LineMessage, bool> endsAsBlock)
{
    private const byte DataBits = 0x7F;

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
        (Mode, _isTooLong, _awaitsChecksum) = (mode, false, false);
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
        bool isFill = _message.IsEmpty && Nfp99302Protocol.Descriptor.Fill.Span.Contains(value);
        if (isFill || (Mode == Mode.Terminal && TakeKey(value)))
        {
            return null;
        }

        Append(value);
        return TakeAcknowledgement(expectsTestAcknowledgement)
            ?? (
                TakeTestStart() ? null
                : Mode == Mode.Test ? EndOfTest(value)
                : EndOfTerminal(value)
            );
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
        message = _isTooLong ? null : message;
        Reset();
        return message;
    }

    private bool TakeKey(byte value)
    {
        var key = (TerminalKey)(value & DataBits);
        if (key == TerminalKey.Erase)
        {
            byte[] kept = _message.Span[..Math.Max(_message.Length - 1, 0)].ToArray();
            _message.Clear();
            _message.Append(kept);
        }

        IsStopped = key == TerminalKey.Stop || (IsStopped && key != TerminalKey.Resume);
        return Enum.IsDefined(key) && (key != TerminalKey.NewLine || _message.IsEmpty);
    }

    private LineMessage? TakeAcknowledgement(bool expectsTest)
    {
        ReadOnlySpan<byte> last = Last(Ack.MaxLength);
        bool mayBeTest = Mode == Mode.Terminal && (expectsTest || _message.Length == last.Length);
        if (
            !Framing.TryReadAcknowledgement(Mode.Base, last, out LineMessage message).IsSuccess
            && !(mayBeTest && Framing.TryReadAcknowledgement(Mode.Test, last, out message).IsSuccess)
        )
        {
            return null;
        }

        Reset();
        return message;
    }

    private bool TakeTestStart()
    {
        if (!TestStart.TryDecode(Last(TestStart.MaxLength), out TestStart start).IsSuccess)
        {
            return false;
        }

        Reset(Mode.Test);
        _message.Append(start.Encode());
        return true;
    }

    private LineMessage? EndOfBase() =>
        Selection.TryDecode(_message.Span, out Selection selection).IsSuccess
            ? new(MessageKind.Selection, Mode.Base, selection.Address, Text: selection.Text)
        : Block.TryDecode(_message.Span, out Block block).IsSuccess ? LineMessage.Of(block)
        : _message.Starts<Block>() ? new(MessageKind.DamagedBlock, Mode.Base)
        : null;

    private LineMessage? EndOfTest(byte value)
    {
        if (
            Enum.IsDefined((TestBlockEnd)value)
            && TestBlock.TryDecode(_message.Span, out TestBlock block).IsSuccess
            && endsAsBlock(LineMessage.Of(block))
        )
        {
            return Finish(LineMessage.Of(block));
        }

        // LF CR joins the lines of another station's answer, and ends nothing.
        if ((value & DataBits) != QuestionEnd || Last(2)[0] == (byte)TerminalKey.NewLine)
        {
            return null;
        }

        return Finish(
            TestSelection.TryDecode(_message.Span, out TestSelection selection).IsSuccess
                ? new(MessageKind.Selection, Mode.Test, selection.Address, Text: selection.Text)
                : null
        );
    }

    /// <summary>Parity is ignored in this mode (clause 8).</summary>
    private LineMessage? EndOfTerminal(byte value) =>
        (value & DataBits) != QuestionEnd
            ? null
            : Finish(
                TerminalQuestion
                    .TryDecode(
                        [.. _message.Span.ToArray().Select(character => (byte)(character & DataBits))],
                        out TerminalQuestion question
                    )
                    .IsSuccess
                    ? new(MessageKind.Selection, Mode.Terminal, Text: question.Text)
                    : null
            );
}
