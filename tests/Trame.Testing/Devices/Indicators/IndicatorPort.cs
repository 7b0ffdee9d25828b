using System.Buffers;
using Trame.Devices;
using static Trame.Testing.Devices.Ascii;
using static Trame.Testing.Devices.Indicators.IndicatorFault;

namespace Trame.Testing.Devices.Indicators;

/// <summary>The indicator's side of the line procedure (3.2 and 3.4.15).</summary>
internal sealed class IndicatorPort(Indicator indicator, IndicatorBuild build, TimeProvider time) : IProcedure
{
    private const int MaxData = 64;

    private readonly LineRules _rules = new(build);
    private readonly BlockCheck _check = new(build.Fault);
    private readonly ArrayBufferWriter<byte> _out = new();
    private State _state;
    private DateTimeOffset? _deadline;
    private bool _hadTheLine;
    private int _bids;
    private int _naks;
    private string _data = "";
    private string _bcc = "";
    private Func<string> _command = () => "";
    private string _answer = "";
    private int _repeats;

    private enum State
    {
        Idle,
        AwaitingStation,
        AwaitingEndOfBid,
        AwaitingBlock,
        InData,
        InBcc,
        AwaitingEndOfBlock,
        AwaitingRest,
        AwaitingAck,
    }

    public TimeSpan? WakeIn => time.Until(_deadline);

    private IndicatorFault Fault => build.Fault;

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        Wake(output);
        foreach (byte value in bytes)
        {
            Take((char)value);
        }

        Flush(output);
    }

    public void Wake(IBufferWriter<byte> output)
    {
        if (WakeIn == TimeSpan.Zero)
        {
            TimeOut();
            Flush(output);
        }
    }

    private void Take(char character)
    {
        switch (_state, character)
        {
            case (_, Enq):
                _hadTheLine = _state == State.AwaitingBlock;
                Enter(State.AwaitingStation, 2);
                break;
            case (State.AwaitingStation, _):
                TakeStation(character);
                break;
            case (_, Eot):
                Enter(Fault == KeepsTheLineAfterEot ? State.AwaitingBlock : State.Idle);
                break;
            case (State.AwaitingEndOfBid, '\n'):
                AnswerBid();
                break;
            case (State.AwaitingBlock, '\r') when Fault == DropsTheLineOnCrLf:
                Enter(State.Idle);
                break;
            case (State.Idle, Stx) when Fault == TakesABlockWithoutABid:
            case (State.AwaitingBlock or State.InData or State.InBcc, Stx):
                _data = _bcc = "";
                Enter(State.InData, _rules.SecondsBetweenCharacters);
                break;
            case (State.AwaitingBlock, >= ' ') when Fault == TakesABlockWithoutStx:
                (_data, _bcc) = ($"{character}", "");
                Enter(State.InData, _rules.SecondsBetweenCharacters);
                break;
            case (State.AwaitingBlock, not ('\r' or '\n')):
                indicator.ShowError(31);
                break;
            case (State.InData or State.InBcc, _):
                TakeBlockCharacter(character);
                break;
            case (State.AwaitingEndOfBlock, '\n'):
                AnswerBlock();
                break;
            case (State.AwaitingAck, Ack) when Fault != TakesAckForNak:
                Enter(State.Idle);
                break;
            case (State.AwaitingAck, Ack or Nak):
                Repeat();
                break;
        }
    }

    private void TakeStation(char station)
    {
        if (!_rules.IsOurs(station))
        {
            if (Fault == NaksOtherStations)
            {
                Signal(Nak);
            }

            Enter(Fault == KeepsTheLineWhenAnotherStationIsCalled && _hadTheLine ? State.AwaitingBlock : State.Idle);
        }
        else if (Fault == NeedsCrLfAfterTheBid)
        {
            Enter(State.AwaitingEndOfBid);
        }
        else
        {
            AnswerBid();
        }
    }

    private void AnswerBid()
    {
        Enter(State.Idle);
        if (++_bids > build.MissedBids + build.BusyBids)
        {
            _bids = _naks = 0;
            Signal(Ack);
            Enter(State.AwaitingBlock, 10);
        }
        else if (_bids > build.MissedBids)
        {
            Signal(Fault == SendsEotWhenNotReady ? Eot : Nak);
        }
    }

    private void TakeBlockCharacter(char character)
    {
        if (Fault != TwoSecondsForTheWholeBlock)
        {
            Enter(_state, _rules.SecondsBetweenCharacters);
        }

        if (_state == State.InBcc)
        {
            _bcc += character;
        }
        else if (character == Etx)
        {
            _state = State.InBcc;
        }
        else if (_data.Length < MaxData)
        {
            _data += character;
        }

        if (_bcc.Length == 2)
        {
            _state = State.AwaitingEndOfBlock;
            if (Fault != NeedsCrLfAfterTheBlock)
            {
                AnswerBlock();
            }
        }
    }

    private void AnswerBlock()
    {
        Func<string>? command = indicator.Recognise(_data);
        if (!_check.Accepts(_data, _bcc))
        {
            if (Fault == NaksAWrongBccButExecutes)
            {
                command?.Invoke();
            }

            Reject(silently: Fault == SilentOnAWrongBcc);
        }
        else if (command is not null)
        {
            Accept(command, waitsForRest: _data == "I" && indicator.IsMoving && Fault != WeighsAMovingLoad);
        }
        else if (build.OnUnknownCommand == UnknownCommandReply.Refusal)
        {
            Accept(() => "N", waitsForRest: false);
        }
        else
        {
            _out.Send(build.OnUnknownCommand == UnknownCommandReply.AckThenNak ? Ack + build.LineEnd : "");
            Reject(silently: build.OnUnknownCommand == UnknownCommandReply.Silence);
        }
    }

    private void Reject(bool silently)
    {
        indicator.ShowError(20);
        if (!silently)
        {
            Signal(Nak);
        }

        _naks++;
        bool drops = Fault == DropsTheLineAfterNak || (Fault == DropsTheLineAfterTheSecondNak && _naks == 2);
        Enter(drops ? State.Idle : State.AwaitingBlock, 10);
    }

    private void Accept(Func<string> command, bool waitsForRest)
    {
        if (Fault != AnswersWithoutAck)
        {
            Signal(Ack);
        }

        _command = command;
        if (waitsForRest)
        {
            Enter(State.AwaitingRest, build.RestWaitSeconds);
        }
        else if (build.SecondsBeforeAnAnswer is { } seconds)
        {
            Enter(State.AwaitingRest, seconds);
        }
        else
        {
            Execute();
        }
    }

    private void Execute()
    {
        _answer = _command();
        _repeats = Fault == CountsRepeatsAcrossBlocks ? _repeats : 0;
        SendAnswer(isRepeat: false);
    }

    private void Repeat()
    {
        if (_repeats >= _rules.Repeats)
        {
            GiveUp(silently: Fault == NoEotAfterTheThirdSending);
            return;
        }

        _repeats++;
        _answer = Fault == WeighsAgainOnNak && _data == "I" ? _command() : _answer;
        SendAnswer(isRepeat: true);
    }

    private void SendAnswer(bool isRepeat)
    {
        _out.Send($"{Stx}{_answer}{Etx}{_check.For(_answer, _data, isRepeat)}{build.LineEnd}");
        Enter(State.AwaitingAck, _rules.SecondsForAnAck);
    }

    private void GiveUp(bool silently)
    {
        indicator.ShowError(13);
        _out.Send(silently ? "" : $"{Eot}");
        Enter(State.Idle);
    }

    private void TimeOut()
    {
        switch (_state)
        {
            case State.AwaitingRest:
                Execute();
                break;
            case State.AwaitingAck when build.OnUnansweredBlock == UnansweredBlockPolicy.Repeat:
                Repeat();
                break;
            case State.AwaitingAck:
                GiveUp(silently: build.OnUnansweredBlock == UnansweredBlockPolicy.Forget);
                break;
            default:
                indicator.ShowError(_state == State.AwaitingBlock ? 21 : 99);
                Enter(State.Idle);
                break;
        }
    }

    private void Enter(State state, double? seconds = null)
    {
        _state = state;
        _deadline = state != State.Idle && seconds is { } limit ? time.In(limit) : null;
    }

    private void Signal(char control) => _out.Send(control + build.LineEnd);

    private void Flush(IBufferWriter<byte> output)
    {
        output.Write(_out.WrittenSpan);
        _out.ResetWrittenCount();
    }
}
