using Trame.Commands;
using Trame.Conformance.Formats;
using Trame.Conformance.Privacy;
using Trame.Conformance.Sampling;
using Trame.Conformance.Steps;
using Trame.Conformance.Tap;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Links;
using Trame.Privacy;

namespace Trame.Conformance.Running.AsHost;

/// <summary>
/// Puts one question through the protocol's own procedure, and fails on whatever that procedure would only have tolerated.
/// </summary>
internal sealed class Questioner(HostSession session, ByteString question, CommandDescriptor? command, Citation where)
{
    private readonly Protocol _protocol = session.Bench.Protocol;
    private readonly Censor _censor = session.Bench.Censor;

    // What the procedure tells while it runs.
    private readonly List<ByteString> _misfits = [];
    private ByteString? _lastUnasked;
    private Deviation? _deviation;
    private ExchangeException? _failure;

    private bool HasCustomProcedure => _protocol.Descriptor.HasCustomProcedure;

    public async Task<PendingReply> AskAsync(TimeSpan? within)
    {
        int firstEntry = session.Link.Log.Count;

        // This is decided beforehand too, since an exchange that ends in an exception still leaves its bytes in the log.
        bool isWithheld = Answers.Learn(_protocol, question, reply: null, _censor.Secrets);
        if (isWithheld && HasCustomProcedure)
        {
            DiscloseWrittenSecrets();
        }

        try
        {
            Reply reply = await ExchangeAsync(within).ConfigureAwait(false);
            isWithheld = Answers.Learn(_protocol, question, _failure is null ? reply : null, _censor.Secrets);
            PendingReply pending = Pend(command?.Classify(reply) ?? reply, isWithheld);
            Judge(pending);
            return pending;
        }
        finally
        {
            // The default procedure's frames are each read whole, and withheld one by one.
            foreach (LogEntry entry in session.Link.Log.Skip(firstEntry).Where(entry => entry.Direction == Direction.Received))
            {
                entry.IsWithheld = isWithheld && HasCustomProcedure;
            }
        }
    }

    private static Phrase StepOf(ExchangeException failure) => failure.Fault.Place.Step ?? RuntimePhrases.UnknownStep;

    /// <summary>The answer will show them again. What a case writes there comes from the spec, and is no secret.</summary>
    private void DiscloseWrittenSecrets()
    {
        MessageValue? written = command is null ? null : Samples.TryDecode(command.Request, question);
        _censor.Secrets.Disclose(SecretFields.In(written).Select(secret => secret.Value));
    }

    private async Task<Reply> ExchangeAsync(TimeSpan? within)
    {
        var options = new ChannelOptions
        {
            Timeout = within ?? (_protocol.ReplyTimeout is null ? session.Bench.Timeout : null),
            SlowTimeout = within,
            Retries = 0,
            OnDeviation = deviation => _deviation ??= deviation,
            OnMisfit = _misfits.Add,
            OnUnasked = unasked => _lastUnasked = unasked.Content,
            OnEvent = NoteEvent,
        };

        // A procedure in C# ends its own exchanges, so that nothing is owed.
        session.Stray.LateAnswer = HasCustomProcedure ? null : command?.Timeout;
        try
        {
            ICommandChannel channel = _protocol.Connect(session.Link, session.Settings, options);
            Reply reply = await channel.ExchangeAsync(question, command, session.CancellationToken).ConfigureAwait(false);
            session.Stray.LateAnswer = null;
            return reply;
        }
        catch (ExchangeException failure) when (failure.InnerException is LinkException lost)
        {
            throw lost;
        }
        catch (ExchangeException failure)
        {
            _failure = failure;
            return Reply.None;
        }
        catch (Exception unsendable) when (unsendable is ArgumentException or DecodeException or NotSupportedException)
        {
            throw CaseEndedException.Inconclusive(Reasons.Because(Reasons.Unsendable, unsendable));
        }
    }

    private void NoteEvent(MessageValue message)
    {
        if (session.Events.Hear(message) is { } outOfTurn)
        {
            _deviation ??= Deviation.Of(outOfTurn);
        }
    }

    private PendingReply Pend(Reply reply, bool isWithheld) =>
        new(reply, _censor)
        {
            MayBeUnasked = reply.Kind == ReplyKind.Data && reply.Data == _lastUnasked,
            IsWithheld = isWithheld,
            SilentStep = _failure is null ? null : StepOf(_failure),
        };

    private void Judge(PendingReply reply)
    {
        // Even a tolerant session cannot overlook a deviation that cost it the reply.
        if (_deviation is not null && (!session.IsTolerant || _failure is not null))
        {
            Fault fault = reply.IsWithheld ? Censor.WithoutFound(_deviation.Fault) : _deviation.Fault;
            throw CaseEndedException.Failed(where.Under(_deviation.Clause), fault);
        }

        JudgeFailure();
        if (session.IsTolerant)
        {
            return;
        }

        JudgeMisfits(reply);
        if (command is { IsLenient: false } && reply.Kind == OutcomeKind.Data)
        {
            JudgeLayout(command, reply);
        }

        // The spec's own procedure has held the answer against its request, which only it knows once numbered.
        if (HasCustomProcedure && command?.Misfit(question, reply.Data) is { } misfit)
        {
            throw CaseEndedException.Failed(where.Under(command.Clause.Length > 0 ? command.Clause : null), misfit);
        }
    }

    /// <summary>Silence is left to the next step, which may expect it.</summary>
    private void JudgeFailure()
    {
        if (_failure is null or { Failure: ExchangeFailure.NoAnswer })
        {
            return;
        }

        if (_failure.Failure == ExchangeFailure.Busy)
        {
            throw CaseEndedException.Inconclusive(Reasons.StayedBusy.With());
        }

        Phrase step = StepOf(_failure);
        Phrase effect = _failure.MayHaveRun ? Phrases.MayHaveRun : Phrases.DidNotRun;
        throw CaseEndedException.Failed(where, Reasons.BrokenOff.With(step, effect, _failure.Fault).During(step));
    }

    /// <summary>A client passes over a packet that the spec does not declare. A device is not let off.</summary>
    private void JudgeMisfits(PendingReply reply)
    {
        int first = _misfits.FindIndex(misfit => misfit != reply.Data);
        if (first >= 0)
        {
            bool mayHoldSecret = DeviceOutput.Of(_protocol.Descriptor).HoldsSecret;
            Phrase packet = mayHoldSecret ? Phrases.SomePacket : _censor.Quote(_misfits[first]);
            throw CaseEndedException.Failed(where, Reasons.UndeclaredPacket.With(packet));
        }
    }

    private void JudgeLayout(CommandDescriptor asked, PendingReply reply)
    {
        Citation cited = asked.Clause.Length > 0 ? where.Under(asked.Clause) : where;
        TypeDescriptor? answerType = asked.Answers.Count == 0 ? null : _protocol.AnswerType(question, reply.Data);
        if (answerType is null)
        {
            IEnumerable<Phrase> spellings = asked.Outcomes.Select(spelling => Phrase.Verbatim(Keywords.Quote(spelling.ToText())));
            Phrase expected = Phrases.AnyOf(spellings.DefaultIfEmpty(Phrases.BareAcknowledgement));
            throw CaseEndedException.Failed(cited, Reasons.NoOutcome.With(expected, reply.Describe()));
        }

        DecodeResult layout = answerType.TryDecodeWhole(reply.Data.Span, out _);
        if (layout.IsSuccess)
        {
            return;
        }

        // The decoder keeps a few of the bytes that it found, which may be too small a piece of a secret for the censor to know it.
        bool mayHoldSecret = reply.IsWithheld || _censor.Secrets.Find(reply.Data.ToText()).Count > 0;
        Fault cause = mayHoldSecret ? Censor.WithoutFound(layout.Fault) : layout.Fault;
        Fault reason = Reasons.WrongLayout.With(answerType.Name, cause.ExpectedInField, layout.Offset, reply.Describe(), cause);
        throw CaseEndedException.Failed(cited.Under(layout.Clause), reason);
    }
}
