using System.Buffers;
using Trame.Commands;
using Trame.Faults;
using static Trame.Specs.Nfp99302.Nfp99302Protocol;

namespace Trame.Specs.Nfp99302;

/// <summary>The master's side of a question in BASE or TEST mode, with an answer in any number of blocks.</summary>
internal sealed class QuestionExchange(Framing framing, byte[] selection, bool isRepeatable, TimeProvider time, ChannelOptions options)
    : MasterExchange(framing, time, options)
{
    /// <summary>Blocks may be empty, so their number is bounded as well as their data.</summary>
    private const int MostBlocks = 8192;

    /// <summary>After a block with the wrong number, the right one is awaited for this share of the time-out.</summary>
    private const int PausesPerTimeout = 10;

    private readonly List<string> _blocks = [];
    private int _length;

    /// <summary>The index of the block that is awaited. Its number on the line wraps, and this does not.</summary>
    private int _next;
    private int _retries;
    private bool _hasAskedForBlock;

    protected override Phrase CurrentStepPhrase =>
        _next == 0 ? Nfp99302Faults.AwaitingAnswer : Nfp99302Faults.AwaitingBlock.With(_next + 1);

    public override void Start(IBufferWriter<byte> output)
    {
        Send(selection, output);

        // Stations obey a joker without answering.
        if (Framing.IsJoker)
        {
            Succeed(Reply.None);
        }
    }

    protected override void OnMessage(LineMessage message, IBufferWriter<byte> output)
    {
        int awaited = _next % BlockNumbers;
        if (message.Kind != MessageKind.Block)
        {
            OnAcknowledgement(message);
        }
        else if (message.Address != Framing.Address)
        {
            Report(Deviation.Of(Nfp99302Faults.ForeignBlock.With(Framing.Address, message.Address).Under("5")));
            CountAsNoise(message);
        }
        else if (message.Number == awaited)
        {
            Take(message, output);
        }
        else
        {
            // Its data is not taken twice. The right block may follow at once, so it is asked for only after a pause.
            Report(Deviation.Of(Nfp99302Faults.WrongBlock.With(awaited, message.Number).Under("6")));
            CountAsNoise(message);
            Deadline.Set(Timeout / PausesPerTimeout);
        }
    }

    protected override void Recover(IBufferWriter<byte> output)
    {
        // A station that missed the question would meet a NAK with its answer to the question before.
        bool mayHaveMissedQuestion = _next == 0 && (Damage is null || !HasHeardFirstBlock);
        if (_retries >= Options.Retries || (mayHaveMissedQuestion && !isRepeatable))
        {
            GiveUp();
            return;
        }

        _retries++;
        Repeats++;
        _hasAskedForBlock = !mayHaveMissedQuestion;
        Send(mayHaveMissedQuestion ? selection : RequestForNextBlock(), output);
    }

    /// <summary>Asking for a block again never makes the station carry the question out again.</summary>
    private byte[] RequestForNextBlock() =>
        Damage is null ? Framing.Acknowledgement(isPositive: true, _next - 1) : Framing.Acknowledgement(isPositive: false, _next);

    private void OnAcknowledgement(LineMessage message)
    {
        // After our own NAK, a NAK on the line may be its echo.
        if (_next == 0 && message.Number == 0 && !_hasAskedForBlock)
        {
            Succeed(message.Kind == MessageKind.Ack ? Reply.Done : Reply.Refused);
            return;
        }

        FaultCode code = _next == 0 ? Nfp99302Faults.WrongAcknowledgement : Nfp99302Faults.AcknowledgementForBlock;
        Report(Deviation.Of(code.With(message.Number).Under("4.5")));
    }

    private void GiveUp()
    {
        if (Damage is not null)
        {
            Fail(ExchangeFailure.BadAnswer, Nfp99302Faults.DamagedAnswer.With(Damage));
        }
        else if (_next > 0 || _hasAskedForBlock)
        {
            Fail(ExchangeFailure.BadAnswer, Nfp99302Faults.MissingBlock.With());
        }
        else
        {
            Fail(ExchangeFailure.NoAnswer, Nfp99302Faults.SilenceToSelection.With());
        }
    }

    private void Take(LineMessage block, IBufferWriter<byte> output)
    {
        _blocks.Add(block.Text);
        _length += block.Text.Length;
        if (_length > Options.MaxAnswerLength || _next == MostBlocks)
        {
            Fail(ExchangeFailure.BadAnswer, Nfp99302Faults.EndlessBlocks.With(Options.MaxAnswerLength, MostBlocks));
        }
        else if (block.IsLast)
        {
            Succeed(Reply.Of(ByteString.FromText(AnswerText.Of(_blocks))));
        }
        else
        {
            _retries = 0;
            Send(Framing.Acknowledgement(isPositive: true, _next), output);
            _next++;
        }
    }
}
