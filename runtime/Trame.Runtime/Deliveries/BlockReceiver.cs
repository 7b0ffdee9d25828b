using System.Buffers;
using Trame.Commands;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Faults;
using Trame.Framing;

namespace Trame.Deliveries;

/// <summary>Grants bids, acknowledges blocks and joins them into messages. It is the same for either side.</summary>
internal sealed class BlockReceiver(DeliveryRules rules, TimeProvider time)
{
    private readonly Deadline _patience = new(time);
    private readonly FrameBuffer _message = new();
    private readonly BlockNumbers _numbers = new(rules, time);

    /// <summary>Set while the rest of a damaged block is dropped. The NAK must not talk over it.</summary>
    private readonly Deadline _damageEnds = new(time);
    private bool _isInTransfer;
    private bool _isInMessage;
    private bool _owesResending;
    private bool _isSpoilt;
    private int _dropped;

    /// <summary>Hears of each whole message, with its last block.</summary>
    public Action<ByteString, MessageValue>? OnMessage { get; set; }

    public Action<Fault>? OnDeviation { get; set; }

    /// <summary>Whether the other side has the line.</summary>
    public bool IsBusy => _isInTransfer || IsInsideMessage;

    public bool IsInsideMessage => _isInMessage || _owesResending || IsDropping;

    public bool IsDropping => _damageEnds.Remaining is not null;

    /// <summary>Whether a block may come now.</summary>
    public bool TakesBlocks => _isInTransfer || !rules.Bid.Exists || (rules.IsHost && rules.SharesTransfer);

    public TimeSpan? WakeIn => _damageEnds.Remaining ?? (IsBusy ? _patience.Remaining : null);

    /// <summary>Takes a bid or a release from the start of the input.</summary>
    /// <returns>False if neither stands there.</returns>
    public bool TryTakeSignal(FrameBuffer input, IBufferWriter<byte> output)
    {
        if (rules.Release.TryTake(input))
        {
            EndTransfer(_isInMessage ? RuntimeFaults.UnfinishedMessage : null, "more");
            return true;
        }

        if (!rules.Bid.TryTake(input))
        {
            return false;
        }

        // A bid that was given up before it was read gets no reply, which would pass for that of the next.
        EndTransfer();
        if (!rules.Release.TryTake(input))
        {
            Grant(output);
        }

        return true;
    }

    /// <returns>False when more bytes are needed.</returns>
    public bool TryTakeBlock(Blocks blocks, FrameBuffer input, IBufferWriter<byte> output)
    {
        Sighting seen = Form.Of(blocks.Frame).Try(input.Span, rules.Line.HasSoftwareParity);
        if (seen.Value is { } block)
        {
            var bytes = new ByteString(input.Span[..seen.Length]);
            input.Skip(seen.Length);
            Take(blocks, block, bytes, output);
        }
        else if (seen.Status == DecodeStatus.Invalid)
        {
            TakeDamage(blocks, seen.Result, input, output);
        }

        return seen.Status != DecodeStatus.NeedMoreData;
    }

    /// <summary>Turns down the start of a block whose rest has not come.</summary>
    public void TakeCutBlock(Blocks blocks, FrameBuffer input, IBufferWriter<byte> output)
    {
        ReportDamage(blocks.Frame.TryDecode(input.Span, out _));
        input.Clear();
        Refuse(output);
    }

    public void Drop(FrameBuffer input)
    {
        // Bytes that never stop are no block, and do not put the NAK off for ever.
        _dropped += input.Length;
        input.Clear();
        if (_dropped <= rules.Incoming?.Frame.MaxLength)
        {
            _damageEnds.Set(rules.Line.Pause);
        }
    }

    public void Wake(IBufferWriter<byte> output)
    {
        if (_damageEnds.IsDue)
        {
            _damageEnds.Set(null);
            Refuse(output);
        }
        else if (IsBusy && !IsDropping && _patience.IsDue)
        {
            EndTransfer(RuntimeFaults.NoRelease, "release");
        }
    }

    public void EndTransfer(FaultCode? deviation = null, string rule = "")
    {
        if (deviation is not null)
        {
            OnDeviation?.Invoke(deviation.With().Under(rules.Delivery.ClauseOf(rule)));
        }

        _isInTransfer = false;
        _isInMessage = false;
        _owesResending = false;
        _isSpoilt = false;
        _damageEnds.Set(null);
        _message.Clear();
        _numbers.Restart();
    }

    private void Grant(IBufferWriter<byte> output)
    {
        // A side that has no blocks to read must not take what it would lose.
        _isInTransfer = rules.Incoming is not null;
        Reply(_isInTransfer ? rules.Ack : rules.Nak, output);
    }

    private void Take(Blocks blocks, MessageValue block, ByteString bytes, IBufferWriter<byte> output)
    {
        if (blocks.ContentFor(block) is not { } content)
        {
            OnDeviation?.Invoke(RuntimeFaults.ForeignAnswer.With());
            return;
        }

        decimal? number = blocks.NumberOf(block);
        _owesResending = false;
        if (_numbers.IsRepeat(number, bytes, _isInMessage))
        {
            Reply(rules.Ack, output);
        }
        else if (_numbers.Due(_isInMessage) is { } due && number != due)
        {
            OnDeviation?.Invoke(RuntimeFaults.WrongBlock.With(due, number).Under(rules.Delivery.ClauseOf("number")));
            Refuse(output);
        }
        else if (_message.Length + content.Length > rules.LongestMessage)
        {
            OnDeviation?.Invoke(RuntimeFaults.LongMessage.With(rules.LongestMessage));
            Refuse(output);
        }
        else
        {
            _numbers.Accept(number, bytes);
            Reply(rules.Ack, output);
            Join(content, block, blocks.IsLast(block));
        }
    }

    private void Join(ByteString content, MessageValue block, bool isLast)
    {
        _message.Append(content.Span);
        _isInMessage = !isLast;
        if (!isLast)
        {
            return;
        }

        var whole = new ByteString(_message.Span);
        _message.Clear();
        if (!_isInTransfer)
        {
            _numbers.EndMessage();
        }

        if (!_isSpoilt)
        {
            OnMessage?.Invoke(whole, block);
        }

        _isSpoilt = false;
    }

    private void TakeDamage(Blocks blocks, DecodeResult damage, FrameBuffer input, IBufferWriter<byte> output)
    {
        // A sender that gives up in the middle of a block releases the line there.
        int offset = Math.Min(damage.Offset, input.Length);
        if (damage.ExpectedChecksum is null && offset > 0 && rules.Release.LengthIn(input.Span[offset..]) > 0)
        {
            input.Skip(offset);
            return;
        }

        ReportDamage(damage);
        DecodeResult repaired = ChecksumFinder.Repair(blocks.Frame, input.Span.ToArray(), out _);
        if (repaired.IsSuccess && repaired.Consumed == input.Length)
        {
            input.Clear();
            Refuse(output);
            return;
        }

        _dropped = 0;
        _damageEnds.Set(rules.Line.Pause);
        Drop(input);
    }

    private void ReportDamage(DecodeResult damage)
    {
        bool mayHoldSecret = DeviceOutput.Of(rules.Settings.Protocol).HoldsSecret;
        OnDeviation?.Invoke(Deviation.Of(mayHoldSecret ? damage.Concealed() : damage).Fault);
    }

    private void Refuse(IBufferWriter<byte> output)
    {
        _owesResending = rules.Acknowledges && rules.Nak.Exists && rules.IsHost;

        // Where nothing is sent again, the rest of a message must not pass for a whole one.
        _isSpoilt |= !rules.Acknowledges && rules.Delivery.End is not null;
        Reply(rules.Nak, output);
    }

    private void Reply(Signal signal, IBufferWriter<byte> output)
    {
        output.Write(rules.Acknowledges ? signal.Bytes.Span : default);
        _patience.Set(rules.Patience);
    }
}
