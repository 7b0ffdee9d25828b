using System.Buffers;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Faults;
using Trame.Framing;

namespace Trame.Commands;

/// <summary>One exchange of the default procedure. It waits for its own answer, whatever else comes meanwhile.</summary>
internal sealed class FrameExchange : Exchange
{
    private static readonly TimeSpan UsualTimeout = TimeSpan.FromSeconds(2);

    /// <summary>
    /// A reply that fits no layout may have been the device's own packet. The true one is awaited this long, and dropped.
    /// </summary>
    private static readonly TimeSpan AfterGuess = TimeSpan.FromMilliseconds(500);

    /// <summary>A bad line that is still coming when the answer is due is heard out, up to this many bytes or the longest frame.</summary>
    private const int LongestBadLine = 1024;

    private readonly ProtocolDescriptor _protocol;
    private readonly DeviceOutput _output;
    private readonly CommandDescriptor? _command;
    private readonly Settings _settings;
    private readonly HostLine _line;
    private readonly FieldDescriptor? _sequence;
    private readonly Deadline _answerDue;
    private Question? _question;
    private ReplySorter _sorter;
    private LineReader _reader;
    private long _heardWhenAsked;
    private long? _heardWhenDue;
    private int _sendings;
    private int _answers;
    private bool _isGuess;
    private Fault? _damage;

    /// <summary>What stands for the reply if no other comes, so that the caller can say what is wrong with it.</summary>
    private ByteString? _fallback;

    /// <summary>Without a request, it only says how the line is heard.</summary>
    public FrameExchange(ByteString? request, CommandDescriptor? command, Settings settings, HostLine line, ChannelOptions options)
        : base(line.Time, options)
    {
        _protocol = settings.Protocol;
        _command = command;
        _settings = settings;
        _line = line;
        _sequence = _protocol.SequenceOf(command);
        _output = DeviceOutput.Of(_protocol);
        _question = request is { } content ? QuestionOf(content, number: null) : null;
        _sorter = new ReplySorter(settings, _question);
        _answerDue = new Deadline(line.Time);
        TimeSpan ending = FrameEnds.SilenceOf(_output.Frames);
        var silence = new SilenceWatch(
            line.Time,
            ending > TimeSpan.Zero ? line.Properties.SilenceOfAtLeast(ending) : line.Properties.Pause
        );
        _reader = new LineReader(silence, _output.Terminators, _protocol.Fill)
        {
            ChecksParity = line.Properties.HasSoftwareParity,
            DoubtsTails = true,
        };
        Context = new ExchangeContext(new Protocol(_protocol), request.GetValueOrDefault()) { Settings = settings };
    }

    /// <summary>A device that was slow enough to be asked again takes as long over each repeat.</summary>
    public override TimeSpan LateAnswerWindow
    {
        get
        {
            int timeouts = _answers > 0 ? _sendings : 1;
            return Owed > 0 && !IsReplyNumbered ? AnswerTimeout * timeouts : TimeSpan.Zero;
        }
    }

    internal override ReadOnlySpan<byte> Leftover => _reader.Unread;

    internal override bool MayTakeTailForReply => _output.Unasked.Count > 0 && _protocol.AnswerCarrier is null && !IsOneWay;

    protected override string CurrentStep => CurrentStepPhrase.ToString();

    protected override Phrase CurrentStepPhrase => _sendings == 0 ? RuntimePhrases.SendingRequest : RuntimePhrases.AwaitingAnswer;

    protected override bool MayHaveRun => _sendings > 0;

    private TimeSpan AnswerTimeout => Options.TimeoutFor(_command, UsualTimeout);

    private bool IsOneWay => _command?.IsOneWay ?? _protocol.Commands.Count == 0;

    private int Owed => IsOneWay ? 0 : _sendings - _answers;

    /// <summary>Whether a late reply would show whose it is, so that the next request need not wait for it.</summary>
    private bool IsReplyNumbered
    {
        get
        {
            bool isInEachAnswer =
                _command is not null && !_command.Outcomes.Any() && _command.AnswerTypes.All(type => type.Sequence is not null);
            bool isEchoed = _protocol.AnswerCarrier?.Frame.Sequence is not null || isInEachAnswer;
            return isEchoed && _sequence?.Max - _sequence?.Min + 1 >= SequenceCounter.FewestToBeSure;
        }
    }

    public override void Start(IBufferWriter<byte> output)
    {
        // A late answer to the first sending is as good as one to a repeat.
        if (_sendings == 0)
        {
            _heardWhenAsked = _reader.End;
            TakeNumber();
            OnFirstSending?.Invoke();
        }

        output.Write((_question?.Frame ?? default).Span);
        _reader.NoteSent();
        _sendings++;
        _damage = null;
        _heardWhenDue = null;
        _answerDue.Set(AnswerTimeout);
        Schedule();
        if (IsOneWay)
        {
            Succeed(Reply.None);
        }
    }

    /// <summary>The reader is taken over, since a frame may begin during one exchange and end during the next.</summary>
    internal override ILineKeeper Follow(ILineKeeper? previous)
    {
        if (previous is Bystander earlier && earlier.Protocol == _protocol)
        {
            _reader = earlier.Reader;
        }

        _reader.Watch.Timeout = Options.Timeout ?? UsualTimeout;
        return new Bystander(_protocol, _reader, _sorter, _line);
    }

    internal override bool IsKeptBy(ILineKeeper keeper) => keeper is Bystander earlier && earlier.Protocol == _protocol;

    internal override ILineKeeper Leave()
    {
        if (Owed > 0 && _question?.Number is { } number)
        {
            _line.Counter.Owe(number);
        }

        return _isGuess && Owed == 0 && !IsReplyNumbered
            ? new Bystander(_protocol, _reader, _sorter, _line, owed: 1, AfterGuess)
            : new Bystander(_protocol, _reader, _sorter, _line, Owed, LateAnswerWindow);
    }

    /// <summary>They may answer an earlier sending of the same request. They are read once the next is out.</summary>
    internal override void Overhear(ReadOnlySpan<byte> bytes)
    {
        _reader.Append(bytes);
        Schedule();
    }

    protected override bool TryTakeNext(IBufferWriter<byte> output)
    {
        _reader.Append(Input.Span);
        Input.Clear();
        Advance(output);
        return false;
    }

    protected override void OnTimeout(IBufferWriter<byte> output)
    {
        _reader.Watch.Wake();
        Advance(output);
    }

    protected override void OnEndOfDatagram(IBufferWriter<byte> output)
    {
        _reader.Watch.End();
        Advance(output);
    }

    private Question QuestionOf(ByteString request, decimal? number)
    {
        byte[] frame = new Carriage(_protocol.RequestCarrier, _settings).Wrap(request, _command?.Request, number);
        return new Question(_command, SequenceField.Stamp(_command?.Request, request, number), frame, number);
    }

    /// <summary>Only once it has the line, so that the numbers go out in order.</summary>
    private void TakeNumber()
    {
        if (_sequence is not null && _question is not null)
        {
            _question = QuestionOf(_question.Content, _line.Counter.Next(_sequence));
            _sorter = new ReplySorter(_settings, _question);
        }
    }

    private void Advance(IBufferWriter<byte> output)
    {
        while (!IsOver && _reader.Read(_sorter.Vocabulary) is { } piece)
        {
            // What began before the request is no reply to it.
            if (piece.Offset >= _heardWhenAsked)
            {
                Take(_sorter.Sort(piece));
            }

            if (!IsOver)
            {
                _line.Audience.Offer(piece);
            }
        }

        if (!IsOver && _answerDue.IsDue && !IsStillComing())
        {
            GiveUp(output);
        }

        Schedule();
    }

    private void Take(Utterance utterance)
    {
        switch (utterance)
        {
            case Utterance.Awaited answer:
                _answers++;
                _isGuess = answer.IsGuess;
                Succeed(Reply.Of(answer.Content));
                break;
            case Utterance.Unasked unasked:
                Options.OnUnasked?.Invoke(unasked);

                // A frame that no command returns, such as an error, may be how the device meets a request that is no command.
                if (_command is null)
                {
                    _fallback = unasked.Content;
                }

                break;
            case Utterance.Misfit misfit:
                _fallback = misfit.Content;
                Options.OnMisfit?.Invoke(misfit.Content);
                break;
            case Utterance.Foreign:
                Report(Deviation.Of(RuntimeFaults.ForeignAnswer.With()));
                break;
            case Utterance.Unfit unfit:
                NoteDamage(Deviation.Of(unfit.Cause), unfit.Cause);
                break;
            case Utterance.Stale stale when !_line.Counter.IsOwed(stale.Number):
                Fault otherNumber = RuntimeFaults.OtherSequence.With(_sequence?.Name, _question?.Number, stale.Number);
                NoteDamage(Deviation.Of(otherNumber), otherNumber);
                break;
            case Utterance.Echo when !_protocol.MayEcho:
                Report(Deviation.Of(RuntimeFaults.Echo.With()));
                break;
            case Utterance.OtherAnswer other:
                NoteDamage(Deviation.Of(RuntimeFaults.ReplyToAnother.With(other.Name)), RuntimeFaults.OtherAnswer.With(other.Name));
                break;
            case Utterance.Damaged damaged:
                DecodeResult damage = _output.HoldsSecret ? damaged.Damage.Concealed() : damaged.Damage;
                NoteDamage(Deviation.Of(damage), RuntimeFaults.DamagedAnswer.With(damage.Fault));
                break;
        }
    }

    private void NoteDamage(Deviation deviation, Fault cause)
    {
        if (_damage is null)
        {
            _damage = cause;
            Report(deviation);
        }
    }

    /// <summary>
    /// What began in time is heard out. What begins later does not count, or a device that never stops would hold the call.
    /// </summary>
    private bool IsStillComing()
    {
        _heardWhenDue ??= _reader.End;
        int longest = _output.Frames.Select(frame => frame.MaxLength).Append(LongestBadLine).Max();
        return _reader.IsBusyWithBytesBefore(_heardWhenDue.Value) && _reader.End - _heardWhenDue <= longest;
    }

    private void Schedule()
    {
        // The answer may be overdue while what began in time is still being heard out.
        TimeSpan? silence = _reader.WakeIn;
        bool isAnswerNext = silence is null || (!_answerDue.IsDue && _answerDue.Remaining <= silence);
        Deadline.Set(isAnswerNext ? _answerDue.Remaining : silence);
    }

    private void GiveUp(IBufferWriter<byte> output)
    {
        if (_fallback is { } content)
        {
            Succeed(Reply.Of(content));
        }
        else if (_command?.Effect == Effect.Read && _sendings <= Options.Retries)
        {
            Start(output);
        }
        else if (_damage is not null)
        {
            Fail(ExchangeFailure.BadAnswer, _damage);
        }
        else
        {
            FaultCode cause = _reader.End > _heardWhenAsked ? RuntimeFaults.NoAnswer : RuntimeFaults.Silence;
            Fail(ExchangeFailure.NoAnswer, cause.With());
        }
    }
}
