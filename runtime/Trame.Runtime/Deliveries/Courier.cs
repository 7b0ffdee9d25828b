using System.Buffers;
using Trame.Commands;
using Trame.Devices;
using Trame.Faults;

namespace Trame.Deliveries;

/// <summary>One side of an acknowledged delivery, without I/O: it hands the input to the sender or the receiver, whoever's it is.</summary>
internal sealed class Courier(DeliveryRules rules, TimeProvider time, SequenceCounter counter)
{
    private readonly FrameBuffer _input = new();

    /// <summary>When what has begun to come is given up. It is before the other side's own time-out, so that a NAK still helps.</summary>
    private readonly Deadline _stalled = new(time);
    private BlockSender? _sender;
    private bool _hasOverheard;

    public DeliveryRules Rules => rules;

    public BlockReceiver Receiver { get; } = new(rules, time);

    /// <summary>Whether something of the other side's is under way.</summary>
    public bool IsReceiving => Receiver.IsBusy || !_input.IsEmpty;

    public bool IsSending => _sender is { Stage: not (SendingStage.Delivered or SendingStage.Failed) };

    public ReadOnlySpan<byte> Unread => _input.Span;

    public TimeSpan? WakeIn =>
        _hasOverheard ? TimeSpan.Zero : Deadline.Soonest(Deadline.Soonest(_sender?.WakeIn, Receiver.WakeIn), _stalled.Remaining);

    /// <summary>Takes a message to send, once the one before is done with. <see cref="Wake"/> starts it.</summary>
    /// <param name="parts">Its parts.</param>
    /// <param name="sharesTransfer">Whether it is a request whose answer comes before the release, or such an answer.</param>
    public BlockSender Post(List<ByteString> parts, bool sharesTransfer)
    {
        Blocks blocks = rules.Outgoing ?? throw new InvalidOperationException("This side has no blocks to send.");
        bool isOwnTransfer = rules.IsHost || (!sharesTransfer && rules.IsAcknowledged);
        _sender = new BlockSender(rules, blocks, parts, time, counter)
        {
            Bids = rules.Bid.Exists && isOwnTransfer,
            Releases = !sharesTransfer && isOwnTransfer,
        };
        return _sender;
    }

    /// <summary>Forgets the message under way.</summary>
    public void Withdraw() => _sender = null;

    public void Receive(ReadOnlySpan<byte> bytes, IBufferWriter<byte> output)
    {
        _input.Append(bytes);
        Advance(output);
        _stalled.Set(_input.IsEmpty ? null : rules.Timeout / 2);
    }

    /// <summary>Takes bytes that came while ours were waiting to be sent, and so are no reply to those.</summary>
    public void Overhear(ReadOnlySpan<byte> bytes)
    {
        bool wasEmpty = _input.IsEmpty;
        _input.Append(bytes);
        if (wasEmpty)
        {
            DropStaleReplies();
        }

        _hasOverheard = true;
    }

    public void Wake(IBufferWriter<byte> output)
    {
        if (_hasOverheard)
        {
            _hasOverheard = false;
            Receive([], output);
        }

        if (_stalled.IsDue)
        {
            GiveUpInput(output);
        }

        Receiver.Wake(output);
        _sender?.Wake(output);
        Advance(output);
    }

    /// <summary>Gives up a block or a signal whose rest has not come.</summary>
    public void GiveUpInput(IBufferWriter<byte> output)
    {
        _stalled.Set(null);
        if (rules.Incoming is { } blocks && Receiver.TakesBlocks && rules.StartsBlock(_input.Span))
        {
            Receiver.TakeCutBlock(blocks, _input, output);
        }

        _input.Clear();
    }

    private void Advance(IBufferWriter<byte> output)
    {
        while (!_input.IsEmpty && TryTakeNext(output)) { }

        // An answer in the host's transfer need not wait for its end.
        bool isLineFree = _sender is { Bids: false } && rules.SharesTransfer ? !Receiver.IsInsideMessage : !Receiver.IsBusy;
        if (_sender is { IsReady: true } && isLineFree && _input.IsEmpty)
        {
            _sender.Start(output);
        }
    }

    /// <returns>False when more bytes are needed.</returns>
    private bool TryTakeNext(IBufferWriter<byte> output)
    {
        if (Receiver.IsDropping)
        {
            Receiver.Drop(_input);
            return true;
        }

        if (TryTakeReply(output) || TryTakeSignal(output))
        {
            return true;
        }

        if (rules.Incoming is { } blocks && Receiver.TakesBlocks && rules.StartsBlock(_input.Span))
        {
            return Receiver.TryTakeBlock(blocks, _input, output);
        }

        Signal[] signals = [rules.Ack, rules.Nak, rules.Bid, rules.Release];
        bool mayBeSignal = Array.Exists(signals, signal => signal.MayBeComing(_input.Span) && signal.LengthIn(_input.Span) == 0);
        if (!mayBeSignal)
        {
            SkipNoise();
        }

        return !mayBeSignal;
    }

    private bool TryTakeReply(IBufferWriter<byte> output)
    {
        if (_sender is not { HoldsLine: true } || !_sender.TryTake(_input, output))
        {
            return false;
        }

        if (_sender.HoldsLine)
        {
            DropStaleReplies();
        }

        return true;
    }

    private bool TryTakeSignal(IBufferWriter<byte> output)
    {
        bool wasBusy = Receiver.IsBusy;
        if (!Receiver.TryTakeSignal(_input, output))
        {
            return false;
        }

        if (wasBusy && !Receiver.IsBusy)
        {
            _sender?.EndPause();
        }

        return true;
    }

    /// <summary>What has already come cannot be the reply to what is only about to leave.</summary>
    private void DropStaleReplies()
    {
        while (rules.Release.LengthIn(_input.Span) == 0 && (rules.Ack.TryTake(_input) || rules.Nak.TryTake(_input))) { }
    }

    private void SkipNoise()
    {
        if (!rules.IsFill(_input.Span[0]))
        {
            bool mayHoldSecret = DeviceOutput.Of(rules.Settings.Protocol).HoldsSecret;
            object found = mayHoldSecret ? RuntimePhrases.Secret : new ByteString(_input.Span[..1]);
            Receiver.OnDeviation?.Invoke(RuntimeFaults.OutOfTurn.With(found).Under(rules.Delivery.ClauseOf("")));
            _sender?.NoteGarbledReply();
        }

        _input.Skip(1);
    }
}
