using System.Buffers;
using Trame.Devices;
using static Trame.Testing.Devices.Slaves.SlaveFault;

namespace Trame.Testing.Devices.Slaves;

/// <summary>An NF P 99-302 slave. It hands each question to its application as words. None of them starts a download.</summary>
internal sealed class SlavePort(SlaveBuild build, Func<string[], Outcome> application, TimeProvider time) : IProcedure
{
    private const double GivesUpAfterSeconds = 1.2;

    private readonly MessageReader _reader = new(build);
    private readonly MessageWriter _writer = new(build);
    private readonly Addressing _addressing = new(build);
    private BlockTransfer? _transfer;
    private Mode? _firstMode;
    private DateTimeOffset _lastHeard;
    private DateTimeOffset? _nextBlockDue;

    public TimeSpan? WakeIn => time.Until(_nextBlockDue);

    private SlaveFault Fault => build.Fault;

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        if (Fault == NeedsAMessageInOnePiece || (time.GetUtcNow() - _lastHeard).TotalSeconds > build.CharacterTimeOutSeconds)
        {
            _reader.Reset();
        }

        bool hasWaitedLong = (time.GetUtcNow() - _lastHeard).TotalSeconds > GivesUpAfterSeconds;
        if (hasWaitedLong && Fault is GivesUpWaitingForAnAck or SticksUntilItGivesUp)
        {
            _transfer = null;
            _reader.Reset();
        }

        _lastHeard = time.GetUtcNow();
        foreach (byte value in bytes)
        {
            switch (_reader.Take(value))
            {
                case Selection selection when Hears(selection):
                    Send(Take(selection), output);
                    break;
                case Acknowledgement acknowledgement when _transfer is not null:
                    Send(_transfer.Take(acknowledgement), output);
                    break;
            }
        }
    }

    public void Wake(IBufferWriter<byte> output)
    {
        if (WakeIn == TimeSpan.Zero)
        {
            Send(_transfer?.Next() ?? "", output);
        }
    }

    private bool Hears(Selection selection) =>
        Fault switch
        {
            _ when build.SharesItsLine && selection.Mode == Mode.Terminal => false,
            LacksTestMode => selection.Mode != Mode.Test,
            LacksTerminalMode => selection.Mode != Mode.Terminal,
            LocksOntoTheFirstMode => selection.Mode == (_firstMode ??= selection.Mode),
            DeafToSelectionsDuringAnAnswer or SticksUntilItGivesUp => _transfer is not { IsFinished: false },
            _ => true,
        };

    private string Take(Selection selection)
    {
        if (selection.IsDamaged)
        {
            return TakeDamaged(selection);
        }

        // Acknowledgements carry no address, so those that follow another station's selection are not for this one.
        bool isOurs = _addressing.Includes(selection);
        if (Fault != (isOurs ? OldAnswerOutlivesAnAcknowledgedSelection : OldAnswerOutlivesASelectionOfAnotherStation))
        {
            _transfer = null;
        }

        if (!isOurs)
        {
            return "";
        }

        string[] words = Words(selection);
        Outcome outcome = words is [] && !build.KnowsTheEmptyQuestion ? Outcome.NotUnderstood : application(words);
        string echo = Fault == TerminalEchoes && selection.Mode == Mode.Terminal ? selection.Text + "\r" : "";
        Mode mode = Fault == AnswersTestModeInBaseMode && selection.Mode == Mode.Test ? Mode.Base : selection.Mode;
        return _addressing.Replies(selection, outcome) ? echo + Preamble(mode, outcome) + Reply(mode, outcome) : "";
    }

    private string Preamble(Mode mode, Outcome outcome)
    {
        if (mode != Mode.Terminal || outcome == Outcome.NotUnderstood)
        {
            return "";
        }

        string flowControl = build.DrivesFlowControl ? $"{Ascii.Dc3}{Ascii.Dc1}" : "";
        return flowControl + build.SeparatorBeforeAnswer;
    }

    private string TakeDamaged(Selection selection)
    {
        if (Fault == SilentOnAWrongBccButExecutes && _addressing.Includes(selection))
        {
            application(Words(selection));
        }

        return Fault == NaksAWrongBcc && _addressing.Names(selection) ? _writer.Negative(Mode.Base) : "";
    }

    /// <summary>Splits a question (4.6). A separator that is not recognised leaves a word that no command takes.</summary>
    private string[] Words(Selection selection)
    {
        string text = selection.Text;
        char[] separators =
            Fault == CommaIsNoSeparator || (Fault == CommaIsNoSeparatorInTerminalMode && selection.Mode == Mode.Terminal)
                ? [' ']
                : [' ', ','];
        bool stumbles = Fault switch
        {
            SpacesAreSeveralSeparators => text.Trim().Contains("  ", StringComparison.Ordinal),
            CommaIsNoSeparatorBetweenParameters => text.Trim(',').Count(character => character == ',') > 1,
            NoSeparatorBeforeTheCommand => text is [' ' or ',', ..],
            NoSeparatorAfterTheLastParameter => text is [.., ' ' or ','],
            _ => false,
        };
        return stumbles ? [text] : text.Split(separators, StringSplitOptions.RemoveEmptyEntries);
    }

    private string Reply(Mode mode, Outcome outcome)
    {
        if (outcome is not Answer answer)
        {
            return outcome == Outcome.Done ? _writer.Positive(mode)
                : outcome == Outcome.Refused ? _writer.Negative(mode)
                : _writer.NotUnderstood(mode);
        }

        if (mode == Mode.Terminal)
        {
            return _writer.TerminalAnswer(answer.Text);
        }

        _transfer = new BlockTransfer(mode, _writer.Blocks(mode, answer.Text), build);
        return (Fault == AckBeforeTheAnswer && mode == Mode.Base ? _writer.Positive(mode) : "") + _transfer.Start();
    }

    private void Send(string wire, IBufferWriter<byte> output)
    {
        _nextBlockDue = Fault == GoesOnAloneAfterAPause && _transfer is { IsFinished: false } ? time.In(0.3) : null;
        if (wire.Length > 0)
        {
            output.Send(build.FillBefore + wire + build.FillAfter);
        }
    }
}
