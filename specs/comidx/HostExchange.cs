using System.Buffers;
using Trame.Commands;
using Trame.Descriptors;
using Trame.Devices;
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
    private int _tries;
    private bool _wasBusy;
    private bool _isBlockOut;
    private DecodeResult? _damage;

    private enum Phase
    {
        Bidding,
        Sending,
        AwaitingAnswer,
    }

    public override TimeSpan LateAnswerWindow => Result is not null || (_phase == Phase.Bidding && _wasBusy) ? TimeSpan.Zero : BidInterval;

    protected override string CurrentStep =>
        _phase switch
        {
            Phase.Bidding => "bidding for the line",
            Phase.Sending => "sending the command",
            _ => "waiting for the answer",
        };

    protected override bool MayHaveRun => _isBlockOut;

    private string Clause => _phase == Phase.Bidding ? BiddingClause : BlockClause;

    public override void Start(IBufferWriter<byte> output)
    {
        output.Write(bid);
        _tries++;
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
            Fail(
                _tries > 0 && _phase == Phase.AwaitingAnswer ? ExchangeFailure.BadAnswer : ExchangeFailure.NoAnswer,
                "the indicator did not reply in time"
            );
        }
        else if (_tries < Bids)
        {
            Start(output);
        }
        else
        {
            Fail(
                _wasBusy ? ExchangeFailure.Busy : ExchangeFailure.NoAnswer,
                $"the indicator {(_wasBusy ? "was not ready for" : "did not reply to")} {Bids} bids"
            );
        }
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
            (_phase, _tries) = (Phase.Sending, 0);
            SendBlock(output);
        }
        else if (_phase == Phase.Sending)
        {
            (_phase, _tries, _damage) = (Phase.AwaitingAnswer, 0, null);
            Await(Options.TimeoutFor(command, ReplyTimeout));
        }
    }

    private void OnNak(IBufferWriter<byte> output)
    {
        if (_phase == Phase.Bidding)
        {
            _wasBusy = true;
        }
        else if (_phase == Phase.AwaitingAnswer)
        {
            // The block was acknowledged, so it is not sent again, whatever this NAK means.
            Report(new(BlockClause, "the answer", "<NAK>"));
        }
        else if (_tries < Sendings)
        {
            SendBlock(output);
        }
        else
        {
            _isBlockOut = false;
            Fail(
                ExchangeFailure.Rejected,
                $"the indicator answered NAK to all {Sendings} sendings, as it does to a command that it does not know"
            );
        }
    }

    private void OnRelease()
    {
        if (_tries == 0 || _phase != Phase.AwaitingAnswer)
        {
            Report(new(Clause, _phase == Phase.AwaitingAnswer ? "the answer" : "<ACK> or <NAK>", "<EOT>"));
        }

        if (_phase != Phase.Bidding)
        {
            Fail(ExchangeFailure.BadAnswer, "the indicator released the line without a sound answer");
        }
    }

    private void SendBlock(IBufferWriter<byte> output)
    {
        // What came before the block was sent cannot be a reply to it.
        Discard(Input.Length);
        output.Write(block);
        (_tries, _isBlockOut) = (_tries + 1, true);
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

        if (!result.IsSuccess)
        {
            Damaged(result);
            if (result.ExpectedChecksum is { } checksum && _phase == Phase.AwaitingAnswer && !IsOver)
            {
                // The block is known to have ended, so there is no need to wait for the line to go quiet.
                Input.Skip(result.Offset + checksum.Length - 1);
                AskAgain(output);
            }
        }
        else if (_phase != Phase.AwaitingAnswer || owed.TakeIfLate(ByteString.FromText(answer.Data), command))
        {
            // Only a block that follows the acknowledgement of ours can be its answer.
            Report(new(Clause, "<ACK> or <NAK>", "a block"));
            Discard(result.Consumed);
            Deadline.Set(_reply.Remaining);
        }
        else
        {
            Input.Skip(result.Consumed);
            output.Send(default(Close));
            Succeed(Reply.Of(ByteString.FromText(answer.Data)));
        }

        return true;
    }

    private void AskAgain(IBufferWriter<byte> output)
    {
        output.Send(default(Nak));
        if (++_tries == Sendings)
        {
            Fail(ExchangeFailure.BadAnswer, $"the answer was damaged {Sendings} times, last {_damage}");
            return;
        }

        // Noise during a long wait for stability must not cut that wait short.
        TimeSpan usual = Options.Timeout ?? ReplyTimeout;
        _damage = null;
        Await(_reply.Remaining > usual ? _reply.Remaining.Value : usual);
    }
}
