using System.Buffers;
using Trame.Commands;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Faults;

namespace Trame.Deliveries;

/// <summary>One exchange under a spec's delivery: the request's blocks, and then those of its answer if it has one.</summary>
internal sealed class DeliveryExchange : Exchange
{
    /// <summary>Each transfer of the device's own puts the answer off, but one that never stops cannot hold the call.</summary>
    private const int MostExtensions = 3;

    private readonly CommandDescriptor? _command;
    private readonly Courier _courier;
    private readonly HostLine _line;
    private readonly ReplySorter _sorter;
    private readonly List<ByteString> _parts;
    private readonly Deadline _answerDue;
    private readonly bool _awaitsAnswer;
    private BlockSender? _sender;
    private ByteString? _answer;
    private ByteString? _fallback;
    private Fault? _damage;
    private int _attempts;
    private int _extensions;
    private int _deviations;
    private bool _mayHaveRunBefore;

    /// <summary>Without a request, it only says how the line is heard.</summary>
    public DeliveryExchange(ByteString? request, CommandDescriptor? command, Courier courier, HostLine line, ChannelOptions options)
        : base(line.Time, options)
    {
        ProtocolDescriptor protocol = courier.Rules.Settings.Protocol;
        _command = command;
        _courier = courier;
        _line = line;
        _parts = request is { } message ? courier.Rules.Outgoing?.Split(message) ?? [] : [];
        _sorter = new ReplySorter(courier.Rules.Settings, new Question(command, request.GetValueOrDefault()));
        _answerDue = new Deadline(line.Time);
        _awaitsAnswer = !command?.IsOnlyAcknowledged ?? protocol.Commands.Any(each => !each.IsOnlyAcknowledged);
        Context = new ExchangeContext(new Protocol(protocol), request.GetValueOrDefault()) { Settings = courier.Rules.Settings };
    }

    public override TimeSpan LateAnswerWindow
    {
        get
        {
            bool isSettled =
                _sender is null or { Stage: SendingStage.Waiting } or { Failure.Kind: ExchangeFailure.Busy or ExchangeFailure.Rejected };
            bool hasItsReply = Result is not null && (_answer is not null || !_awaitsAnswer) && !_mayHaveRunBefore;
            return isSettled || hasItsReply ? TimeSpan.Zero : AnswerTimeout;
        }
    }

    internal override ReadOnlySpan<byte> Leftover => _courier.Unread;

    protected override string CurrentStep => CurrentStepPhrase.ToString();

    protected override Phrase CurrentStepPhrase =>
        IsDelivered ? RuntimePhrases.AwaitingAnswer : _sender?.Step ?? RuntimePhrases.SendingRequest;

    protected override bool MayHaveRun => _mayHaveRunBefore || _sender is { MayHaveArrived: true };

    private bool IsDelivered => _sender is { Stage: SendingStage.Delivered };

    private bool SharesTransfer => _awaitsAnswer && _courier.Rules.SharesTransfer;

    private TimeSpan AnswerTimeout => Options.TimeoutFor(_command, _courier.Rules.Timeout);

    public override void Start(IBufferWriter<byte> output)
    {
        OnFirstSending?.Invoke();
        _courier.Receiver.OnMessage = Take;
        _courier.Receiver.OnDeviation = NoteDeviation;
        Send(output);
    }

    public override void Abandon(IBufferWriter<byte> output)
    {
        if (_sender is { HoldsLine: true } || (IsDelivered && SharesTransfer))
        {
            Release(output);
        }
    }

    internal override ILineKeeper Follow(ILineKeeper? previous) => new DeliveryKeeper(_courier, _line, Options);

    internal override bool IsKeptBy(ILineKeeper keeper) => keeper is DeliveryKeeper earlier && earlier.Courier == _courier;

    internal override ILineKeeper Leave()
    {
        _courier.Withdraw();
        return new DeliveryKeeper(_courier, _line, Options, _sorter, LateAnswerWindow);
    }

    internal override void Overhear(ReadOnlySpan<byte> bytes)
    {
        _courier.Overhear(bytes);
        Deadline.Set(TimeSpan.Zero);
    }

    protected override bool TryTakeNext(IBufferWriter<byte> output)
    {
        _courier.Receive(Input.Span, output);
        Input.Clear();
        Advance(output);
        return false;
    }

    protected override void OnTimeout(IBufferWriter<byte> output)
    {
        _courier.Wake(output);
        Advance(output);
    }

    protected override void OnEndOfDatagram(IBufferWriter<byte> output)
    {
        _courier.GiveUpInput(output);
        Advance(output);
    }

    private void Send(IBufferWriter<byte> output)
    {
        _mayHaveRunBefore = MayHaveRun;
        _attempts++;
        _damage = null;
        _answerDue.Set(null);
        _sender = _courier.Post(_parts, SharesTransfer);
        _courier.Wake(output);
        Deadline.Set(_courier.WakeIn);
    }

    private void Advance(IBufferWriter<byte> output)
    {
        if (_sender?.Failure is { } failure)
        {
            GiveUp(failure.Kind, failure.Cause, output);
        }
        else if (IsDelivered)
        {
            AwaitAnswer(output);
        }

        Deadline.Set(Deadline.Soonest(_courier.WakeIn, _answerDue.IsDue ? null : _answerDue.Remaining));
    }

    private void AwaitAnswer(IBufferWriter<byte> output)
    {
        if (!_awaitsAnswer)
        {
            Succeed(Reply.Done);
            return;
        }

        _answerDue.Set(_answerDue.Remaining ?? AnswerTimeout);
        bool isComing = _answer is null ? _courier.IsReceiving : _courier.Receiver.IsBusy;
        bool isSentForEver = _deviations > _courier.Rules.Delivery.Sendings && _answerDue.IsDue;
        if ((isComing && !isSentForEver) || (_answer is null && !_answerDue.IsDue))
        {
            return;
        }

        if ((_answer ?? _fallback) is { } content)
        {
            ReleaseSharedTransfer(output);
            Succeed(Reply.Of(content));
        }
        else
        {
            GiveUp(
                _damage is null ? ExchangeFailure.NoAnswer : ExchangeFailure.BadAnswer,
                _damage ?? RuntimeFaults.NoAnswer.With(),
                output
            );
        }
    }

    private void GiveUp(ExchangeFailure failure, Fault cause, IBufferWriter<byte> output)
    {
        bool mayGoBetter = failure is ExchangeFailure.NoAnswer or ExchangeFailure.BadAnswer;
        if (mayGoBetter && _command?.Effect == Effect.Read && _attempts <= Options.Retries)
        {
            ReleaseSharedTransfer(output);
            Send(output);
        }
        else
        {
            Fail(failure, cause);
        }
    }

    private void ReleaseSharedTransfer(IBufferWriter<byte> output)
    {
        if (IsDelivered && SharesTransfer)
        {
            Release(output);
        }
    }

    private void Release(IBufferWriter<byte> output)
    {
        output.Write(_courier.Rules.Release.Bytes.Span);
        _courier.Receiver.EndTransfer();
    }

    private void Take(ByteString content, MessageValue block)
    {
        // What comes before the request has arrived is no reply to it.
        bool mayBeReply = _sender is { MayHaveArrived: true } && _awaitsAnswer && _answer is null;
        Utterance? utterance = mayBeReply ? _sorter.Sort(content, block) : null;
        switch (utterance)
        {
            case Utterance.Awaited answer:
                // Its acknowledgement may have been lost, but only a request that has arrived is answered.
                _sender?.NoteArrival();
                _answer = answer.Content;
                return;
            case Utterance.Unfit unfit:
                NoteDeviation(unfit.Cause);
                return;
            case Utterance.Misfit misfit:
                _fallback = misfit.Content;
                Options.OnMisfit?.Invoke(misfit.Content);
                return;
            case Utterance.Unasked when IsDelivered && _extensions < MostExtensions:
                _extensions++;
                _answerDue.Set(AnswerTimeout);
                break;
        }

        _line.Audience.Offer(content, block);
    }

    private void NoteDeviation(Fault fault)
    {
        _deviations++;
        if (_damage is null)
        {
            _damage = fault;
            Report(Deviation.Of(fault));
        }
    }
}
