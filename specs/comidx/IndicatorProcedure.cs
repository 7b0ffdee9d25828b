using System.Buffers;
using Trame.Devices;
using static Trame.Specs.Comidx.ComidxProtocol;

namespace Trame.Specs.Comidx;

/// <summary>The indicator's side of the line procedure, for one port.</summary>
public sealed class IndicatorProcedure(IIndicator indicator, TimeProvider time) : IProcedure
{
    /// <summary>How often an indicator that cannot answer yet is asked again, and the pause that ends a damaged block.</summary>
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

        if (_character.IsDue)
        {
            _input.Clear();
            _character.Set(null);
            Leave(IndicatorError.CharacterTimeout);
            return;
        }

        switch (_state)
        {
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

        if (_input.TryTake(out Release _).IsSuccess)
        {
            Idle();
        }
        else if (_state == State.AwaitingAck && _input.TryTake(out Ack _).IsSuccess)
        {
            Idle();
        }
        else if (_state == State.AwaitingAck && _input.TryTake(out Nak _).IsSuccess)
        {
            SendAnswer(output);
        }
        else
        {
            SkipStrayByte();
        }

        return true;
    }

    private void SkipStrayByte()
    {
        if (_state == State.AwaitingBlock && !_input.StartsWithFill<Block>())
        {
            indicator.Show(IndicatorError.BadStart);
            Enter(State.InDamagedBlock, Moment);
        }
        else if (_state == State.InDamagedBlock)
        {
            // The NAK waits until the host has stopped sending.
            _step.Set(Moment);
        }

        _input.Skip(1);
    }

    private bool TryTakeBid(IBufferWriter<byte> output)
    {
        DecodeResult result = _input.TryTake(out Bid bid);
        if (result.Status == DecodeStatus.NeedMoreData)
        {
            return false;
        }

        if (!result.IsSuccess)
        {
            _input.Skip(1);
            Leave(IndicatorError.BadStation);
        }
        else if (bid.Station != indicator.Station)
        {
            // The line is another station's from here on.
            Idle();
        }
        else if (indicator.IsReady)
        {
            output.Send(default(Ack));
            Enter(State.AwaitingBlock, ReplyTimeout);
        }
        else
        {
            output.Send(default(Nak));
            Idle();
        }

        return true;
    }

    private bool TryTakeBlock(IBufferWriter<byte> output)
    {
        DecodeResult result = _input.TryTake(out Block block);
        if (result.Status == DecodeStatus.NeedMoreData)
        {
            return false;
        }

        if (result.IsSuccess)
        {
            OnCommand(ByteString.FromText(block.Data), output);
        }
        else if (result.ExpectedChecksum is { } checksum)
        {
            // Only the BCC is wrong, so the block is known to have ended.
            _input.Skip(result.Offset + checksum.Length);
            Refuse(output);
        }
        else
        {
            _input.Skip(result.Offset);
            Enter(State.InDamagedBlock, Moment);
        }

        return true;
    }

    private void OnCommand(ByteString command, IBufferWriter<byte> output)
    {
        if (!indicator.Knows(command))
        {
            Refuse(output);
            return;
        }

        output.Send(default(Ack));
        _command = command;
        Execute(output);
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

        _answer = new Block(data.ToText());
        _sendings = 0;
        SendAnswer(output);
    }

    private void SendAnswer(IBufferWriter<byte> output)
    {
        if (_sendings < Sendings)
        {
            _sendings++;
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
        Idle();
    }

    private void Idle() => Enter(State.Idle, limit: null);

    private void Enter(State state, TimeSpan? limit)
    {
        _state = state;
        _step.Set(limit);
    }
}
