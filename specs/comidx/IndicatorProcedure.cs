using System.Buffers;
using Trame.Devices;
using static Trame.Specs.Comidx.ComidxProtocol;

namespace Trame.Specs.Comidx;

/// <summary>The indicator's side of the line procedure, for one port.</summary>
public sealed class IndicatorProcedure(IIndicator indicator, TimeProvider time) : IProcedure
{
    /// <summary>How often an indicator that cannot answer yet is asked again, and the pause that shows a damaged block to have ended.</summary>
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(100);

    private readonly FrameBuffer _input = new();
    private readonly Deadline _step = new(time);
    private readonly Deadline _character = new(time);
    private State _state;
    private ByteString _command;
    private Block _answer;
    private int _sendings;

    private enum State
    {
        Idle,
        AwaitingBlock,
        InDamagedBlock,
        Working,
        AwaitingAck,
    }

    /// <inheritdoc/>
    public TimeSpan? WakeIn => _character.Remaining ?? _step.Remaining;

    /// <inheritdoc/>
    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        _input.Append(bytes);
        while (!_input.IsEmpty && TryTakeNext(output)) { }

        _character.Set(_input.IsEmpty ? null : CharacterTimeout);
    }

    /// <inheritdoc/>
    public void Wake(IBufferWriter<byte> output)
    {
        if (WakeIn != TimeSpan.Zero)
        {
            return;
        }

        switch (_state)
        {
            case var _ when _character.IsDue:
                _input.Clear();
                _character.Set(null);
                Leave(IndicatorError.CharacterTimeout);
                break;
            case State.InDamagedBlock:
                Refuse(output);
                break;
            case State.Working:
                Execute(output);
                break;
            case State.AwaitingAck:
                SendAnswer(output);
                break;
            default:
                Leave(IndicatorError.NoBlock);
                break;
        }
    }

    private bool TryTakeNext(IBufferWriter<byte> output)
    {
        if (_input.Starts<Bid>())
        {
            return TryTakeBid(output);
        }

        if (_input.Starts<Block>() && _state is State.AwaitingBlock or State.InDamagedBlock)
        {
            return TryTakeBlock(output);
        }

        if (_input.TryTake(out Release _).IsSuccess || (_state == State.AwaitingAck && _input.TryTake(out Ack _).IsSuccess))
        {
            Enter(State.Idle, null);
        }
        else if (_state == State.AwaitingAck && _input.TryTake(out Nak _).IsSuccess)
        {
            SendAnswer(output);
        }
        else
        {
            if (_state == State.AwaitingBlock && !_input.StartsWithFill<Block>())
            {
                indicator.Show(IndicatorError.BadStart);
                Enter(State.InDamagedBlock, Moment);
            }
            else if (_state == State.InDamagedBlock)
            {
                _step.Set(Moment);
            }

            _input.Skip(1);
        }

        return true;
    }

    private bool TryTakeBid(IBufferWriter<byte> output)
    {
        DecodeResult result = _input.TryTake(out Bid bid);
        if (result.Status == DecodeStatus.Invalid)
        {
            _input.Skip(1);
            Leave(IndicatorError.BadStation);
        }
        else if (result.IsSuccess && bid.Station == indicator.Station && indicator.IsReady)
        {
            output.Send(default(Ack));
            Enter(State.AwaitingBlock, ReplyTimeout);
        }
        else if (result.IsSuccess)
        {
            output.Write(bid.Station == indicator.Station ? default(Nak).Encode() : []);
            Enter(State.Idle, null);
        }

        return result.Status != DecodeStatus.NeedMoreData;
    }

    private bool TryTakeBlock(IBufferWriter<byte> output)
    {
        DecodeResult result = _input.TryTake(out Block block);
        if (result.IsSuccess && ByteString.FromText(block.Data) is var command && indicator.Knows(command))
        {
            output.Send(default(Ack));
            _command = command;
            Execute(output);
        }
        else if (result.IsSuccess || result.ExpectedChecksum is not null)
        {
            _input.Skip(result.Offset + result.ExpectedChecksum?.Length ?? 0);
            Refuse(output);
        }
        else if (result.Status == DecodeStatus.Invalid)
        {
            _input.Skip(result.Offset);
            Enter(State.InDamagedBlock, Moment);
        }

        return result.Status != DecodeStatus.NeedMoreData;
    }

    private void Refuse(IBufferWriter<byte> output)
    {
        indicator.Show(IndicatorError.BadBlock);
        output.Send(default(Nak));
        Enter(State.AwaitingBlock, ReplyTimeout);
    }

    private void Execute(IBufferWriter<byte> output)
    {
        if (indicator.Execute(_command) is not { } data)
        {
            Enter(State.Working, Moment);
            return;
        }

        (_answer, _sendings) = (new(data.ToText()), 0);
        SendAnswer(output);
    }

    private void SendAnswer(IBufferWriter<byte> output)
    {
        if (_sendings++ < Sendings)
        {
            output.Send(_answer);
            Enter(State.AwaitingAck, ReplyTimeout);
            return;
        }

        output.Send(default(Release));
        Leave(IndicatorError.NotAcknowledged);
    }

    private void Leave(IndicatorError error)
    {
        indicator.Show(error);
        Enter(State.Idle, null);
    }

    private void Enter(State state, TimeSpan? limit)
    {
        _state = state;
        _step.Set(limit);
    }
}
