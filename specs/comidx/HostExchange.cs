using System.Buffers;
using Trame.Commands;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Faults;
using static Trame.Specs.Comidx.ComidxProtocol;

namespace Trame.Specs.Comidx;

/// <summary>The host's side of one command: bid for the line, send the block, take the answer, release the line.</summary>
internal sealed class HostExchange(
    byte[] bid,
    byte[] block,
    CommandDescriptor? command,
    OwedAnswers owed,
    TimeProvider time,
    ChannelOptions options
) : Exchange(time, options)
{
    private const string BiddingClause = "3.2.1";
    private const string BlockClause = "3.2.2";

    private readonly Deadline _reply = new(time);
    private Phase _phase;

    /// <summary>The bids, the sendings or the requests for the answer again, in the present phase.</summary>
    private int _tries;

    /// <summary>A slow indicator replies to every bid that was made before its first reply came.</summary>
    private int _unansweredBids;
    private bool _wasBusy;
    private bool _isBlockOut;
    private DecodeResult? _damage;

    private enum Phase
    {
        Bidding,
        Sending,
        AwaitingAnswer,
    }

    public override TimeSpan LateAnswerWindow
    {
        get
        {
            // An indicator that has answered, or has turned a bid down, owes nothing more.
            bool wasTurnedDown = _phase == Phase.Bidding && _wasBusy;
            return Result is not null || wasTurnedDown ? TimeSpan.Zero : BidInterval;
        }
    }

    protected override string CurrentStep => CurrentStepPhrase.ToString();

    protected override Phrase CurrentStepPhrase =>
        _phase switch
        {
            Phase.Bidding => ComidxFaults.Bidding,
            Phase.Sending => ComidxFaults.SendingCommand,
            _ => ComidxFaults.AwaitingAnswer,
        };

    protected override bool MayHaveRun => _isBlockOut;

    private string Clause => _phase == Phase.Bidding ? BiddingClause : BlockClause;

    public override void Start(IBufferWriter<byte> output)
    {
        output.Write(bid);
        _tries++;
        _unansweredBids++;

        // A shorter time-out does not make the host bid more often than the standard allows.
        Await(Options.Timeout > BidInterval ? Options.Timeout.Value : BidInterval);
    }

    public override void Abandon(IBufferWriter<byte> output)
    {
        output.Send(default(Release));
        if (_isBlockOut)
        {
            owed.Abandon(command);
        }
    }

    protected override bool TryTakeNext(IBufferWriter<byte> output)
    {
        if (Input.StartsWithFill<Block>())
        {
            Discard(1);
        }
        else if (Input.Starts<Block>())
        {
            return TryTakeBlock(output);
        }
        else if (_damage is not null && _phase == Phase.AwaitingAnswer)
        {
            // The rest of a damaged block: a byte of it may look like a control character.
            Discard(1);
            AwaitNextCharacter();
        }
        else if (Input.TryTake(out Ack _).IsSuccess)
        {
            OnAck(output);
        }
        else if (Input.TryTake(out Nak _).IsSuccess)
        {
            OnNak(output);
        }
        else if (Input.TryTake(out Release _).IsSuccess)
        {
            OnRelease();
        }
        else
        {
            Damaged(_phase == Phase.AwaitingAnswer ? Block.TryDecode(Input.Span, out _) : Ack.TryDecode(Input.Span, out _));
        }

        return true;
    }

    protected override void OnEndOfDatagram(IBufferWriter<byte> output) => DropCutBlock();

    protected override void OnTimeout(IBufferWriter<byte> output)
    {
        DropCutBlock();
        if (IsOver)
        {
            return;
        }

        if (_phase == Phase.AwaitingAnswer && _damage is not null)
        {
            AskAgain(output);
        }
        else if (_phase != Phase.Bidding)
        {
            bool hasAskedAgain = _phase == Phase.AwaitingAnswer && _tries > 0;
            Fail(hasAskedAgain ? ExchangeFailure.BadAnswer : ExchangeFailure.NoAnswer, ComidxFaults.TimedOut.With());
        }
        else if (_tries < Bids)
        {
            Start(output);
        }
        else if (_wasBusy)
        {
            Fail(ExchangeFailure.Busy, ComidxFaults.Busy.With(Bids));
        }
        else
        {
            Fail(ExchangeFailure.NoAnswer, ComidxFaults.BidsUnanswered.With(Bids));
        }
    }

    private void Report(FaultCode deviation) => Report(Deviation.Of(deviation.With().Under(Clause)));

    private void Enter(Phase phase)
    {
        _phase = phase;
        _tries = 0;
    }

    private void DropCutBlock()
    {
        if (!Input.IsEmpty)
        {
            Damaged(Block.TryDecode(Input.Span, out _));
            Discard(Input.Length);
        }
    }

    private void Await(TimeSpan reply)
    {
        _reply.Set(reply);
        Deadline.Set(reply);
    }

    private void AwaitNextCharacter()
    {
        if (_phase == Phase.AwaitingAnswer)
        {
            Deadline.Set(Options.Timeout ?? CharacterTimeout);
        }
    }

    private void Damaged(DecodeResult damage)
    {
        Report(Deviation.Of(damage));
        _damage ??= damage;
        Discard(1);
        AwaitNextCharacter();
    }

    private void OnAck(IBufferWriter<byte> output)
    {
        if (_phase == Phase.Bidding)
        {
            _unansweredBids--;
            Enter(Phase.Sending);
            SendBlock(output);
        }
        else if (_phase == Phase.Sending)
        {
            Enter(Phase.AwaitingAnswer);
            _damage = null;
            Await(Options.TimeoutFor(command, ReplyTimeout));
        }
        else if (_unansweredBids > 0)
        {
            // The ACK before this one was for a bid, so the time for the answer has not begun yet.
            _unansweredBids--;
            Await(Options.TimeoutFor(command, ReplyTimeout));
        }
    }

    private void OnNak(IBufferWriter<byte> output)
    {
        if (_phase == Phase.Bidding)
        {
            _unansweredBids--;
            _wasBusy = true;
        }
        else if (_phase == Phase.AwaitingAnswer)
        {
            // The block was acknowledged, so it is not sent again, whatever this NAK means.
            Report(ComidxFaults.NakForAnswer);
        }
        else if (_tries < Sendings)
        {
            SendBlock(output);
        }
        else
        {
            _isBlockOut = false;
            Fail(ExchangeFailure.Rejected, ComidxFaults.Rejected.With(Sendings));
        }
    }

    private void OnRelease()
    {
        if (_phase != Phase.AwaitingAnswer)
        {
            Report(ComidxFaults.ReleaseForAck);
        }
        else if (_tries == 0)
        {
            // Once the host has refused its answer, the indicator has a right to give up.
            Report(ComidxFaults.ReleaseForAnswer);
        }

        if (_phase != Phase.Bidding)
        {
            Fail(ExchangeFailure.BadAnswer, ComidxFaults.Released.With());
        }
    }

    private void SendBlock(IBufferWriter<byte> output)
    {
        // What came before the block was sent cannot be a reply to it.
        Discard(Input.Length);
        output.Write(block);
        _tries++;
        _isBlockOut = true;
        Await(Options.TimeoutFor(command, ReplyTimeout));
    }

    private bool TryTakeBlock(IBufferWriter<byte> output)
    {
        DecodeResult result = Block.TryDecode(Input.Span, out Block answer);
        if (result.Status == DecodeStatus.NeedMoreData)
        {
            AwaitNextCharacter();
            return false;
        }

        if (result.IsSuccess)
        {
            OnBlock(ByteString.FromText(answer.Data), result.Consumed, output);
        }
        else
        {
            OnDamagedBlock(result, output);
        }

        return true;
    }

    private void OnBlock(ByteString data, int length, IBufferWriter<byte> output)
    {
        // Only a block that follows the acknowledgement of ours can be its answer.
        bool isOurAnswer = _phase == Phase.AwaitingAnswer && !owed.TakeIfLate(data, command);
        if (!isOurAnswer)
        {
            Report(ComidxFaults.BlockForAck);
            Discard(length);
            Deadline.Set(_reply.Remaining);
            return;
        }

        Input.Skip(length);
        output.Send(default(Close));
        Succeed(Reply.Of(data));
    }

    private void OnDamagedBlock(DecodeResult damage, IBufferWriter<byte> output)
    {
        Damaged(damage);
        if (damage.ExpectedChecksum is { } checksum && _phase == Phase.AwaitingAnswer && !IsOver)
        {
            // The block is known to have ended, so there is no need to wait for the line to go quiet. Its first byte is gone already.
            Input.Skip(damage.Offset + checksum.Length - 1);
            AskAgain(output);
        }
    }

    private void AskAgain(IBufferWriter<byte> output)
    {
        output.Send(default(Nak));
        _tries++;
        if (_tries == Sendings)
        {
            Fail(ExchangeFailure.BadAnswer, ComidxFaults.DamagedAnswer.With(Sendings, _damage?.Fault));
            return;
        }

        // Noise during a long wait for stability must not cut that wait short.
        TimeSpan usual = Options.Timeout ?? ReplyTimeout;
        _damage = null;
        Await(_reply.Remaining > usual ? _reply.Remaining.Value : usual);
    }
}
