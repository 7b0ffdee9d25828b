using System.Buffers;
using Trame.Commands;
using Trame.Devices;
using Trame.Faults;

namespace Trame.Deliveries;

/// <summary>Sends one message: the bid, each block until it is acknowledged, and the release. It is the same for either side.</summary>
internal sealed class BlockSender(DeliveryRules rules, Blocks blocks, List<ByteString> parts, TimeProvider time, SequenceCounter counter)
{
    /// <summary>When both sides bid at once the device goes first, after this long.</summary>
    private static readonly TimeSpan AfterContention = TimeSpan.FromSeconds(1);

    /// <summary>A reply that is neither ACK nor NAK may be noise before the true one, which gets this long.</summary>
    private static readonly TimeSpan AfterGarbledReply = TimeSpan.FromMilliseconds(500);

    private readonly Deadline _due = new(time);
    private byte[] _block = [];
    private decimal? _number;
    private int _index;
    private int _bids;
    private int _sendings;
    private bool _isReplyGarbled;

    /// <summary>Whether a sending of this block got a reply that may have been an ACK.</summary>
    private bool _wasInDoubt;

    public SendingStage Stage { get; private set; }

    /// <summary>Whether it bids. An answer in the host's own transfer does not.</summary>
    public bool Bids { get; init; }

    /// <summary>Whether it releases the line after its last block. It always does when it gives up.</summary>
    public bool Releases { get; init; }

    public (ExchangeFailure Kind, Fault Cause)? Failure { get; private set; }

    /// <summary>Whether the other side may have the whole message.</summary>
    public bool MayHaveArrived { get; private set; }

    public bool HoldsLine => Stage is SendingStage.Bidding or SendingStage.Sending;

    public bool IsReady => Stage == SendingStage.Waiting && _due.Remaining is not { Ticks: > 0 };

    /// <summary>Once a pause is over, only the line's falling free can move it.</summary>
    public TimeSpan? WakeIn => HoldsLine || (Stage == SendingStage.Waiting && _due.Remaining is not null) ? _due.Remaining : null;

    public Phrase Step => _sendings == 0 && Bids ? RuntimePhrases.Bidding : RuntimePhrases.DeliveringBlock.With(_index + 1, parts.Count);

    private bool IsAtLastBlock => _index == parts.Count - 1;

    public void Start(IBufferWriter<byte> output)
    {
        if (Bids)
        {
            Stage = SendingStage.Bidding;
            _bids++;
            output.Write(rules.Bid.Bytes.Span);
            _due.Set(rules.Timeout);
            return;
        }

        SendNext(output);
        while (!rules.IsAcknowledged && Stage == SendingStage.Sending)
        {
            TakeAck(output);
        }
    }

    /// <summary>The other side has had its transfer, so whatever this one was waiting out is over.</summary>
    public void EndPause()
    {
        if (Stage == SendingStage.Waiting)
        {
            _due.Set(null);
        }
    }

    /// <summary>Takes a reply from the start of the input.</summary>
    /// <returns>False if none stands there.</returns>
    public bool TryTake(FrameBuffer input, IBufferWriter<byte> output)
    {
        // ASTM lets a release acknowledge a block, but it grants no bid.
        bool isRelease = rules.Release.LengthIn(input.Span) > 0;
        if (Stage == SendingStage.Bidding && isRelease)
        {
            return rules.Release.TryTake(input);
        }

        if (rules.Ack.TryTake(input))
        {
            TakeAck(output);
        }
        else if (rules.Nak.TryTake(input))
        {
            TakeNak(output);
        }
        else if (Stage == SendingStage.Bidding && rules.Bid.TryTake(input))
        {
            Pause(rules.IsHost ? rules.Patience : AfterContention);
        }
        else if (isRelease || rules.Bid.LengthIn(input.Span) > 0)
        {
            // The signal is left for the receiver.
            End(ExchangeFailure.Rejected, RuntimeFaults.TransferBroken.With());
        }
        else
        {
            return false;
        }

        return true;
    }

    /// <summary>The other side has shown in some other way that it has the whole message.</summary>
    public void NoteArrival()
    {
        Stage = SendingStage.Delivered;
        Failure = null;
        _isReplyGarbled = false;
    }

    /// <summary>Only a numbered block can be sent again on a guess: the other side knows it if it has it already.</summary>
    public void NoteGarbledReply()
    {
        if (Stage == SendingStage.Sending && _number is not null && !_isReplyGarbled)
        {
            _isReplyGarbled = true;
            _due.Set(Deadline.Soonest(_due.Remaining, AfterGarbledReply));
        }
    }

    public void Wake(IBufferWriter<byte> output)
    {
        if (!_due.IsDue)
        {
            return;
        }

        _due.Set(null);
        if (_isReplyGarbled)
        {
            SendAgain(output);
        }
        else if (HoldsLine)
        {
            GiveUp(ExchangeFailure.NoAnswer, RuntimeFaults.Silence.With(), output);
        }
    }

    private void TakeAck(IBufferWriter<byte> output)
    {
        if (Stage == SendingStage.Sending && IsAtLastBlock)
        {
            Stage = SendingStage.Delivered;
            _isReplyGarbled = false;
            output.Write(Releases ? rules.Release.Bytes.Span : default);
            return;
        }

        _index += Stage == SendingStage.Sending ? 1 : 0;
        SendNext(output);
    }

    private void TakeNak(IBufferWriter<byte> output)
    {
        if (Stage == SendingStage.Bidding)
        {
            Pause(rules.Delivery.Pause);
        }
        else
        {
            SendAgain(output);
        }
    }

    private void Pause(TimeSpan pause)
    {
        if (_bids >= rules.Delivery.Sendings)
        {
            End(ExchangeFailure.Busy, RuntimeFaults.BidsRefused.With(_bids));
            return;
        }

        Stage = SendingStage.Waiting;
        _due.Set(pause);
    }

    private void SendNext(IBufferWriter<byte> output)
    {
        _number = blocks.NumberAfter(_number, counter);
        _block = blocks.Wrap(parts[_index], _number, IsAtLastBlock);
        _sendings = 0;
        _wasInDoubt = false;
        Send(output);
    }

    private void SendAgain(IBufferWriter<byte> output)
    {
        _wasInDoubt |= _isReplyGarbled;
        if (_sendings < rules.Delivery.Sendings)
        {
            Send(output);
            return;
        }

        MayHaveArrived &= _wasInDoubt;
        GiveUp(ExchangeFailure.Rejected, RuntimeFaults.BlockRefused.With(_sendings), output);
    }

    private void Send(IBufferWriter<byte> output)
    {
        Stage = SendingStage.Sending;
        MayHaveArrived = IsAtLastBlock;
        _sendings++;
        _isReplyGarbled = false;
        output.Write(_block);
        _due.Set(rules.Timeout);
    }

    private void GiveUp(ExchangeFailure kind, Fault cause, IBufferWriter<byte> output)
    {
        output.Write(rules.Release.Bytes.Span);
        End(kind, cause);
    }

    private void End(ExchangeFailure kind, Fault cause)
    {
        Stage = SendingStage.Failed;
        Failure = (kind, cause);
        _isReplyGarbled = false;
    }
}
