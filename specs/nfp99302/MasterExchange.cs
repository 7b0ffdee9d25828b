using System.Buffers;
using System.Text;
using Trame.Commands;
using Trame.Faults;

namespace Trame.Specs.Nfp99302;

/// <summary>What questions and downloads share in BASE and TEST modes: finding messages among fill, echo and damage.</summary>
internal abstract class MasterExchange(Framing framing, TimeProvider time, ChannelOptions options) : Exchange(time, options)
{
    public static readonly TimeSpan UsualTimeout = TimeSpan.FromSeconds(3);

    /// <summary>Fill up to this much shows that an answer is on its way.</summary>
    private const int LongestFill = 64;

    private byte[] _lastSent = [];
    private int _fill;

    public override TimeSpan LateAnswerWindow => WindowAfter(Result, Repeats, Timeout);

    protected Framing Framing { get; } = framing;

    protected TimeSpan Timeout { get; } = options.Timeout ?? UsualTimeout;

    protected sealed override string CurrentStep => CurrentStepPhrase.ToString();

    protected abstract override Phrase CurrentStepPhrase { get; }

    protected override bool MayHaveRun => _lastSent.Length > 0;

    /// <summary>How often something was sent again, so that more replies may still come.</summary>
    protected int Repeats { get; set; }

    /// <summary>What was first wrong with what came since the master last sent.</summary>
    protected Fault? Damage { get; set; }

    /// <summary>Whether a damaged message showed that the station has begun an answer.</summary>
    protected bool HasHeardFirstBlock { get; private set; }

    private bool MayBeStartOfEcho => _lastSent.Length > Input.Length && _lastSent.AsSpan().StartsWith(Input.Span);

    /// <summary>A station that was slow enough to be asked again takes as long over each repeat.</summary>
    public static TimeSpan WindowAfter(Reply? result, int repeats, TimeSpan timeout)
    {
        const int MostTimeouts = 3;
        if (result is null)
        {
            return timeout;
        }

        return repeats == 0 ? TimeSpan.Zero : timeout * Math.Min(repeats + 1, MostTimeouts);
    }

    protected void Send(byte[] message, IBufferWriter<byte> output)
    {
        output.Write(message);
        _lastSent = message;
        _fill = 0;
        Damage = null;
        Deadline.Set(Timeout);
    }

    protected abstract void OnMessage(LineMessage message, IBufferWriter<byte> output);

    /// <summary>The line has gone quiet, with or without <see cref="Damage"/>, or a block with a wrong BCC has ended.</summary>
    protected abstract void Recover(IBufferWriter<byte> output);

    /// <summary>Notes a whole message that has no place here.</summary>
    protected void Unexpected(Fault fault)
    {
        Report(Deviation.Of(fault));
        Damage ??= fault;
    }

    /// <summary>Counts a whole message that is no part of the answer, so that a flood of them ends the exchange.</summary>
    protected void CountAsNoise(LineMessage message) => CountNoise(message.Text.Length + 1);

    protected override bool TryTakeNext(IBufferWriter<byte> output)
    {
        if (Input.StartsWithFill<Block>())
        {
            SkipFill();
            return true;
        }

        // An acknowledgement reads the same from either side, so its echo cannot be told.
        if (_lastSent.Length > Ack.MaxLength && Input.Span.StartsWith(_lastSent))
        {
            Report(Deviation.Of(Nfp99302Faults.Echo.With().Under("9")));
            Discard(_lastSent.Length);
            return true;
        }

        DecodeResult result = TryReadMessage(out LineMessage message);
        if (result.Status == DecodeStatus.NeedMoreData || (!result.IsSuccess && MayBeStartOfEcho))
        {
            Deadline.Set(Timeout);
            return false;
        }

        if (result.IsSuccess)
        {
            TakeMessage(message, result.Consumed, output);
        }
        else if (!TryTakeTolerated(message, result, output))
        {
            Damaged(result, output);
        }

        return true;
    }

    protected override void OnEndOfDatagram(IBufferWriter<byte> output) => TakeCutMessage(output);

    protected override void OnTimeout(IBufferWriter<byte> output)
    {
        TakeCutMessage(output);
        if (!IsOver && Deadline.IsDue)
        {
            Recover(output);
        }
    }

    private void SkipFill()
    {
        Discard(1);
        _fill++;
        Deadline.Set(_fill <= LongestFill ? Timeout : Deadline.Remaining);
    }

    private DecodeResult TryReadMessage(out LineMessage message)
    {
        DecodeResult asBlock = Framing.TryReadBlock(Input.Span, out message);

        // The end of a damaged block could pass for an acknowledgement.
        if (asBlock.Offset > 0 || Damage is not null)
        {
            return asBlock;
        }

        DecodeResult asAcknowledgement = Framing.TryReadAcknowledgement(Framing.Mode, Input.Span, out message);
        return asAcknowledgement.Offset > 0 ? asAcknowledgement : asBlock;
    }

    private void TakeMessage(LineMessage message, int length, IBufferWriter<byte> output)
    {
        bool hasWrongParity = Framing.ChecksParity && !Ascii.IsValid(Input.Span[..length]);
        if (!hasWrongParity)
        {
            Input.Skip(length);
            OnMessage(message, output);
            return;
        }

        HasHeardFirstBlock |= Framing.StartsFirstBlock(Input.Span);
        Unexpected(Nfp99302Faults.WrongBccParity.With().Under("4.2.1"));
        Input.Skip(length);
        Recover(output);
    }

    private void TakeCutMessage(IBufferWriter<byte> output)
    {
        if (Input.IsEmpty)
        {
            return;
        }

        DecodeResult cut = Framing.TryReadAcknowledgement(Framing.Mode, Input.Span, out LineMessage message);
        if (!TryTakeTolerated(message, cut, output))
        {
            Note(cut.Offset > 0 ? cut : Framing.TryReadBlock(Input.Span, out _));
            Discard(Input.Length);
        }
    }

    /// <summary>Tolerates an acknowledgement in TEST mode without its block number, and a "not understood" in place of silence.</summary>
    private bool TryTakeTolerated(LineMessage message, DecodeResult result, IBufferWriter<byte> output)
    {
        if (Damage is not null)
        {
            return false;
        }

        if (Input.TryTake(out NotUnderstood reply).IsSuccess)
        {
            Report(Deviation.Of(Nfp99302Faults.VendorReply.With(reply.Encode()).Under("9")));
            Fail(ExchangeFailure.Rejected, Nfp99302Faults.NotUnderstood.With());
            return true;
        }

        bool lacksNumber = message.IsAcknowledgement && result.Offset == 1;
        if (!lacksNumber)
        {
            return false;
        }

        Fault missing = Nfp99302Faults.MissingNumber.With(new ByteString(Input.Span[..1]));
        if (Framing.Mode == Mode.Base)
        {
            // Nothing protects an acknowledgement but its number, so in this mode a lone character is taken for noise.
            Unexpected(missing.Under("4.5"));
            return false;
        }

        Report(Deviation.Of(missing.Under("9")));
        Input.Skip(1);
        OnMessage(message, output);
        return true;
    }

    private void Damaged(DecodeResult damage, IBufferWriter<byte> output)
    {
        Note(damage);
        byte[]? checksum = damage.ExpectedChecksum;
        Discard(checksum is null ? Math.Max(damage.Offset, 1) : damage.Offset + checksum.Length);
        Deadline.Set(Timeout);

        // A block whose BCC alone is wrong is known to have ended, so there is no need to wait for the line to go quiet.
        if (checksum is not null && !IsOver)
        {
            Recover(output);
        }
    }

    private void Note(DecodeResult damage)
    {
        HasHeardFirstBlock |= Framing.StartsFirstBlock(Input.Span);
        if (Damage is not null || damage.Fault is not { } fault)
        {
            return;
        }

        // Bytes that start no message of this mode break the rule that was being tried, not the layout of a block.
        Fault deviation = damage.Offset == 0 ? Nfp99302Faults.WrongMode.With(Framing.ModeName, fault.Found) : fault;
        Report(Deviation.Of(deviation));
        Damage = fault;
    }
}
