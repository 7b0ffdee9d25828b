using System.Buffers;
using System.Text;
using Trame.Commands;
using static Trame.Specs.Nfp99302.Nfp99302Protocol;

namespace Trame.Specs.Nfp99302;

/// <summary>The master's side of a question in BASE or TEST mode, with an answer in any number of blocks.</summary>
internal sealed class QuestionExchange(Framing framing, byte[] selection, bool isRepeatable, TimeProvider time, ChannelOptions options)
    : MasterExchange(framing, time, options)
{
    /// <summary>Blocks may be empty, so their number is bounded as well as their data.</summary>
    private const int MostBlocks = 8192;

    private readonly StringBuilder _answer = new();
    private int _next;
    private int _retries;
    private bool _hasAskedForBlock;

    protected override string CurrentStep =>
        _next == 0 ? "waiting for the answer" : FormattableString.Invariant($"waiting for block {_next + 1} of the answer");

    public override void Start(IBufferWriter<byte> output)
    {
        Send(selection, output);
        if (Framing.IsJoker)
        {
            Succeed(Reply.None);
        }
    }

    protected override void OnMessage(LineMessage message, IBufferWriter<byte> output)
    {
        if (message.Kind != MessageKind.Block)
        {
            // After our own NAK, a NAK on the line may be its echo.
            if (_next == 0 && message.Number == 0 && !_hasAskedForBlock)
            {
                Succeed(message.Kind == MessageKind.Ack ? Reply.Done : Reply.Refused);
            }
            else
            {
                Report(
                    new(
                        "4.5",
                        _next == 0 ? "an acknowledgement of block 0" : "the next block",
                        FormattableString.Invariant($"an acknowledgement of block {message.Number}")
                    )
                );
            }
        }
        else if (message.Address != Framing.Address)
        {
            Report(new("5", $"a block from {Framing.Address}", $"one from {message.Address}"));
            CountAsNoise(message);
        }
        else if (message.Number == _next % BlockNumbers)
        {
            Take(message, output);
        }
        else
        {
            // Its data is not taken twice. The right block may follow at once, so it is asked for only after a pause.
            Report(
                new(
                    "6",
                    FormattableString.Invariant($"block {_next % BlockNumbers}"),
                    FormattableString.Invariant($"block {message.Number}")
                )
            );
            CountAsNoise(message);
            Deadline.Set(Timeout / 10);
        }
    }

    protected override void Recover(IBufferWriter<byte> output)
    {
        // A station that missed the question would meet a NAK with its answer to the question before.
        bool mayHaveMissedQuestion = _next == 0 && (Damage is null || !HasHeardFirstBlock);
        if (_retries++ >= Options.Retries || (mayHaveMissedQuestion && !isRepeatable))
        {
            GiveUp();
            return;
        }

        Repeats++;
        _hasAskedForBlock = !mayHaveMissedQuestion;
        Send(mayHaveMissedQuestion ? selection : RequestForNextBlock(), output);
    }

    /// <summary>Asking for a block again never makes the station carry the question out again.</summary>
    private byte[] RequestForNextBlock() =>
        Damage is null ? Framing.Acknowledgement(true, _next - 1) : Framing.Acknowledgement(false, _next);

    private void GiveUp()
    {
        if (Damage is not null)
        {
            Fail(ExchangeFailure.BadAnswer, $"the answer is damaged: {Damage}");
        }
        else if (_next > 0 || _hasAskedForBlock)
        {
            Fail(ExchangeFailure.BadAnswer, "the station did not send the block that was asked for");
        }
        else
        {
            const string Cause = "the station said nothing, as it does when a question is damaged or unknown, or for another address";
            Fail(ExchangeFailure.NoAnswer, Cause);
        }
    }

    private void CountAsNoise(LineMessage message) => CountNoise(message.Text.Length + 1);

    private void Take(LineMessage block, IBufferWriter<byte> output)
    {
        _answer.Append(block.Text);
        if (_answer.Length > Options.MaxAnswerLength || _next == MostBlocks)
        {
            Fail(
                ExchangeFailure.BadAnswer,
                FormattableString.Invariant($"the answer goes on past {Options.MaxAnswerLength} bytes or {MostBlocks} blocks")
            );
        }
        else if (block.IsLast)
        {
            Succeed(Reply.Of(ByteString.FromText(_answer.ToString())));
        }
        else
        {
            _retries = 0;
            Send(Framing.Acknowledgement(true, _next++), output);
        }
    }
}
