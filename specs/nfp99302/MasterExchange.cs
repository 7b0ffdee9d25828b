using System.Buffers;
using System.Text;
using Trame.Commands;
using Trame.Text;

namespace Trame.Specs.Nfp99302;

/// <summary>What questions and downloads share in BASE and TEST modes: finding the station's messages among fill, echo and damage.</summary>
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

    protected override bool MayHaveRun => _lastSent.Length > 0;

    /// <summary>How often something was sent again, so that more replies may still come.</summary>
    protected int Repeats { get; set; }

    /// <summary>What was first wrong with what came since the master last sent.</summary>
    protected string? Damage { get; set; }

    /// <summary>Whether a damaged message showed that the station has begun an answer.</summary>
    protected bool HasHeardFirstBlock { get; private set; }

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
        (_lastSent, Damage, _fill) = (message, null, 0);
        Deadline.Set(Timeout);
    }

    protected abstract void OnMessage(LineMessage message, IBufferWriter<byte> output);

    /// <summary>The line has gone quiet, with or without <see cref="Damage"/>, or a block with a wrong BCC has ended.</summary>
    protected abstract void Recover(IBufferWriter<byte> output);

    /// <summary>Notes a whole message that has no place here.</summary>
    protected void Unexpected(string clause, string expected, string found)
    {
        Report(new(clause, expected, found));
        Damage ??= $"expected {expected}, found {found}";
    }

    protected override bool TryTakeNext(IBufferWriter<byte> output)
    {
        if (Input.StartsWithFill<Block>())
        {
            Discard(1);
            Deadline.Set(++_fill <= LongestFill ? Timeout : Deadline.Remaining);
            return true;
        }

        if (_lastSent.Length > Ack.MaxLength && Input.Span.StartsWith(_lastSent))
        {
            Report(new("9", "the reply", "an echo of the master's own message (on a line that echoes, give the endpoint echo=on)"));
            Discard(_lastSent.Length);
            return true;
        }

        // The end of a damaged block could pass for an acknowledgement.
        DecodeResult result = Framing.TryReadBlock(Input.Span, out LineMessage message);
        if (
            result.Offset == 0
            && Damage is null
            && Framing.TryReadAcknowledgement(Framing.Mode, Input.Span, out message) is { Offset: > 0 } acknowledgement
        )
        {
            result = acknowledgement;
        }

        if (
            result.Status == DecodeStatus.NeedMoreData
            || (!result.IsSuccess && _lastSent.AsSpan().StartsWith(Input.Span) && _lastSent.Length > Input.Length)
        )
        {
            Deadline.Set(Timeout);
            return false;
        }

        if (result.IsSuccess && Framing.ChecksParity && !Ascii.IsValid(Input.Span[..result.Consumed]))
        {
            HasHeardFirstBlock |= Framing.StartsFirstBlock(Input.Span);
            Unexpected("4.2.1", "a BCC with the right parity", "one with wrong parity");
            Input.Skip(result.Consumed);
            Recover(output);
        }
        else if (result.IsSuccess)
        {
            Input.Skip(result.Consumed);
            OnMessage(message, output);
        }
        else if (!TryTakeFirmwareReply(message, result, output))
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

    private void TakeCutMessage(IBufferWriter<byte> output)
    {
        if (Input.IsEmpty)
        {
            return;
        }

        DecodeResult cut = Framing.TryReadAcknowledgement(Framing.Mode, Input.Span, out LineMessage message);
        if (!TryTakeFirmwareReply(message, cut, output))
        {
            Note(cut.Offset > 0 ? cut : Framing.TryReadBlock(Input.Span, out _));
            Discard(Input.Length);
        }
    }

    /// <summary>Tolerates an acknowledgement in TEST mode without its block number, and a "not understood" in place of silence.</summary>
    private bool TryTakeFirmwareReply(LineMessage message, DecodeResult result, IBufferWriter<byte> output)
    {
        if (Damage is null && Input.TryTake(out NotUnderstood _).IsSuccess)
        {
            Report(new("9", "silence, or a reply of section 9", Notation.Format(default(NotUnderstood).Encode())));
            Fail(ExchangeFailure.Rejected, "the station did not understand the question");
            return true;
        }

        bool isBare =
            Damage is null && Framing.Mode == Mode.Test && message.Kind is MessageKind.Ack or MessageKind.Nak && result.Offset == 1;
        if (isBare)
        {
            Report(Deviation.Of(result));
            Input.Skip(1);
            OnMessage(message, output);
        }

        return isBare;
    }

    private void Damaged(DecodeResult damage, IBufferWriter<byte> output)
    {
        Note(damage);
        Discard(damage.ExpectedChecksum is { } checksum ? damage.Offset + checksum.Length : Math.Max(damage.Offset, 1));
        Deadline.Set(Timeout);
        if (damage.ExpectedChecksum is not null && !IsOver)
        {
            Recover(output);
        }
    }

    private void Note(DecodeResult damage)
    {
        HasHeardFirstBlock |= Framing.StartsFirstBlock(Input.Span);
        if (Damage is null)
        {
            // Bytes that start no message of this mode break the rule that was being tried, not the layout of a block.
            Report(
                damage.Offset == 0
                    ? new(null, $"a reply in {Framing.Mode.ToString().ToUpperInvariant()} mode", damage.Found)
                    : Deviation.Of(damage)
            );
            Damage = damage.ToString();
        }
    }
}
