using System.Buffers;
using Trame.Commands;
using static Trame.Specs.Nfp99302.Nfp99302Protocol;

namespace Trame.Specs.Nfp99302;

/// <summary>The master's side of a download: a question that the station must accept, then blocks that it acknowledges one by one.</summary>
internal sealed class DownloadExchange(Framing framing, byte[] selection, List<byte[]> blocks, TimeProvider time, ChannelOptions options)
    : MasterExchange(framing, time, options)
{
    private const int Announcing = -1;

    private int _current = Announcing;
    private int _retries;

    protected override string CurrentStep =>
        _current == Announcing ? "announcing the download" : FormattableString.Invariant($"sending block {_current + 1} of {blocks.Count}");

    public override void Start(IBufferWriter<byte> output) => Send(selection, output);

    protected override void OnMessage(LineMessage message, IBufferWriter<byte> output)
    {
        int expected = Math.Max(_current, 0) % BlockNumbers;
        if (message.Kind == MessageKind.Block || message.Number != expected)
        {
            Unexpected("6", FormattableString.Invariant($"an acknowledgement of block {expected}"), "another message");
            CountNoise(message.Text.Length + 1);
        }
        else if (message.Kind == MessageKind.Nak && _current == Announcing)
        {
            Succeed(Reply.Refused);
        }
        else if (message.Kind == MessageKind.Nak)
        {
            SendAgain(ExchangeFailure.Rejected, "the station kept asking for the block again", output);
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
            Send(blocks[++_current], output);
        }
    }

    protected override void Recover(IBufferWriter<byte> output) =>
        SendAgain(Damage is null ? ExchangeFailure.NoAnswer : ExchangeFailure.BadAnswer, Damage ?? "the station said nothing", output);

    /// <summary>A block can be sent twice, since its number tells the station. The question cannot.</summary>
    private void SendAgain(ExchangeFailure failure, string cause, IBufferWriter<byte> output)
    {
        if (_current == Announcing || _retries++ >= Options.Retries)
        {
            Fail(failure, cause);
            return;
        }

        Repeats++;
        Send(blocks[_current], output);
    }
}
