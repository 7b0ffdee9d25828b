using System.Buffers;
using Trame.Commands;
using Trame.Faults;
using static Trame.Specs.Nfp99302.Nfp99302Protocol;

namespace Trame.Specs.Nfp99302;

/// <summary>The master's side of a download: a question that the station must accept, then blocks that it acknowledges.</summary>
internal sealed class DownloadExchange(Framing framing, byte[] selection, List<byte[]> blocks, TimeProvider time, ChannelOptions options)
    : MasterExchange(framing, time, options)
{
    private const int Announcing = -1;

    private int _current = Announcing;
    private int _retries;

    protected override Phrase CurrentStepPhrase =>
        _current == Announcing ? Nfp99302Faults.AnnouncingDownload : Nfp99302Faults.SendingBlock.With(_current + 1, blocks.Count);

    public override void Start(IBufferWriter<byte> output) => Send(selection, output);

    protected override void OnMessage(LineMessage message, IBufferWriter<byte> output)
    {
        // The question is acknowledged as block 0.
        int expected = Math.Max(_current, 0) % BlockNumbers;
        if (message.Kind == MessageKind.Block || message.Number != expected)
        {
            Unexpected(Nfp99302Faults.NoAcknowledgement.With(expected).Under("6"));
            CountAsNoise(message);
        }
        else if (message.Kind == MessageKind.Nak && _current == Announcing)
        {
            Succeed(Reply.Refused);
        }
        else if (message.Kind == MessageKind.Nak)
        {
            SendAgain(ExchangeFailure.Rejected, Nfp99302Faults.BlockRejected.With(), output);
        }
        else if (_current + 1 == blocks.Count)
        {
            Succeed(Reply.Done);
        }
        else
        {
            // What came before the block was sent cannot acknowledge it.
            Discard(Input.Length);
            _retries = 0;
            _current++;
            Send(blocks[_current], output);
        }
    }

    protected override void Recover(IBufferWriter<byte> output)
    {
        if (Damage is null)
        {
            SendAgain(ExchangeFailure.NoAnswer, Nfp99302Faults.SilenceToDownload.With(), output);
        }
        else
        {
            SendAgain(ExchangeFailure.BadAnswer, Damage, output);
        }
    }

    /// <summary>A block can be sent twice, since its number tells the station. The question cannot.</summary>
    private void SendAgain(ExchangeFailure failure, Fault cause, IBufferWriter<byte> output)
    {
        if (_current == Announcing || _retries >= Options.Retries)
        {
            Fail(failure, cause);
            return;
        }

        _retries++;
        Repeats++;
        Send(blocks[_current], output);
    }
}
