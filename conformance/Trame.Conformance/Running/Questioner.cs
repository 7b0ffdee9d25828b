using Trame.Commands;
using Trame.Descriptors;
using Trame.Links;
using Trame.Privacy;

namespace Trame.Conformance.Running;

/// <summary>Puts one question through the protocol's own procedure, and fails on whatever that procedure would only have tolerated.</summary>
internal sealed class Questioner(Session session, Citation where)
{
    private readonly Bench _bench = session.Bench;
    private readonly List<ByteString> _misfits = [];
    private ByteString? _lastUnasked;
    private Deviation? _deviation;

    public async Task<Asked> AskAsync(ByteString question, CommandDescriptor? command, TimeSpan? within)
    {
        Protocol protocol = _bench.Suite.Protocol;
        Secrets secrets = _bench.Censor.Secrets;
        TypeDescriptor? answerType = command?.Answer is null ? null : protocol.AnswerType(question);
        int firstEntry = session.Link.Log.Count;
        bool isWithheld = Answers.Learn(protocol, question, reply: null, secrets);
        if (protocol.Descriptor.HasCustomProcedure && isWithheld && command is not null)
        {
            // Its answer will show them again. What a case writes there comes from the spec, and is no secret.
            command.Request.TryDecodeWhole(question.Span, out MessageValue? written);
            secrets.Disclose(SecretFields.In(written).Select(secret => secret.Value));
        }

        try
        {
            (Reply reply, ExchangeException? failure) = await ExchangeAsync(question, command, within).ConfigureAwait(false);
            isWithheld = Answers.Learn(protocol, question, failure is null ? reply : null, secrets);
            reply = command?.Classify(reply) ?? reply;
            Asked asked = Describe(reply, failure, isWithheld);
            Judge(failure, isWithheld);
            if (!session.IsTolerant)
            {
                JudgeMisfits(reply);
            }

            if (command is { IsLenient: false } && reply.Kind == ReplyKind.Data && !session.IsTolerant)
            {
                JudgeLayout(command, answerType, asked);
            }

            return asked;
        }
        finally
        {
            // The default procedure's frames are each read whole, and withheld one by one.
            foreach (Tapped entry in session.Link.Log.Skip(firstEntry).Where(entry => entry.Direction == Direction.Received))
            {
                entry.IsWithheld = isWithheld && protocol.Descriptor.HasCustomProcedure;
            }
        }
    }

    private Asked Describe(Reply reply, ExchangeException? failure, bool isWithheld)
    {
        return new(reply, Show) { MayBeUnasked = reply.Kind == ReplyKind.Data && reply.Data == _lastUnasked };

        string Show() =>
            reply.Kind switch
            {
                ReplyKind.None => failure is null ? "silence" : $"silence while {failure.Step}",
                ReplyKind.Data when isWithheld => "an answer that is withheld, since it may hold passwords",
                ReplyKind.Data => _bench.Censor.Secrets.Excerpt(reply.Data.ToText()),
                _ => $"'{reply.Kind.Word()}'",
            };
    }

    private async Task<(Reply, ExchangeException?)> ExchangeAsync(ByteString question, CommandDescriptor? command, TimeSpan? within)
    {
        var options = new ChannelOptions
        {
            Timeout = within ?? _bench.Timeout,
            SlowTimeout = within,
            Retries = 0,
            OnDeviation = deviation => _deviation ??= deviation,
            OnMisfit = _misfits.Add,
            OnUnasked = NoteUnasked,
        };

        // A procedure in C# ends its own exchanges, so that nothing is owed.
        session.Stray.LateAnswer = _bench.Suite.Descriptor.HasCustomProcedure ? null : command?.Timeout;
        try
        {
            ICommandChannel channel = _bench.Suite.Protocol.Connect(session.Link, session.Settings, options);
            Reply reply = await channel.ExchangeAsync(question, command, session.CancellationToken).ConfigureAwait(false);
            session.Stray.LateAnswer = null;
            return (reply, null);
        }
        catch (ExchangeException failure)
        {
            return failure.InnerException is LinkException lost ? throw lost : (Reply.None, failure);
        }
        catch (Exception unsendable) when (unsendable is ArgumentException or DecodeException or NotSupportedException)
        {
            throw new CaseEndedException(Verdict.Inconclusive, $"the question cannot be sent: {unsendable.Message.TrimEnd('.')}");
        }
    }

    private void NoteUnasked(Utterance.Unasked unasked)
    {
        _lastUnasked = unasked.Content;
        session.Stray.NoteUnasked(unasked.Type);
    }

    /// <summary>A client passes over a packet that the spec does not declare. A device is not let off.</summary>
    private void JudgeMisfits(Reply reply)
    {
        foreach (ByteString misfit in _misfits.Where(misfit => misfit != reply.Data).Take(1))
        {
            bool mayHoldSecret = DeviceOutput.Of(_bench.Suite.Descriptor).HoldsSecret;
            string packet = mayHoldSecret ? "a packet" : _bench.Censor.Secrets.Excerpt(misfit.ToText());
            throw CaseEndedException.Failed(where, "only the reply", $"{packet} before it, which the spec does not declare");
        }
    }

    private void Judge(ExchangeException? failure, bool isWithheld)
    {
        if (_deviation is { } deviation && (!session.IsTolerant || failure is not null))
        {
            throw CaseEndedException.Failed(
                where.Under(deviation.Clause),
                deviation.Expected,
                isWithheld ? "something else" : deviation.Found
            );
        }

        if (failure?.Failure == ExchangeFailure.Busy)
        {
            throw new CaseEndedException(Verdict.Inconclusive, "the device stayed busy");
        }

        if (failure is { Failure: not ExchangeFailure.NoAnswer })
        {
            throw CaseEndedException.Failed(where, "a complete exchange", $"that it broke off. {failure.Message.TrimEnd('.')}");
        }
    }

    private void JudgeLayout(CommandDescriptor command, TypeDescriptor? answerType, Asked asked)
    {
        Citation cited = where.Under(command.Clause.Length > 0 ? command.Clause : null);
        if (answerType is null)
        {
            IEnumerable<string> spellings = command.Outcomes.Select(spelling => Wording.Quote(spelling.ToText()));
            throw CaseEndedException.Failed(cited, string.Join(" or ", spellings.DefaultIfEmpty("a bare acknowledgement")), asked.Show());
        }

        DecodeResult layout = answerType.TryDecodeWhole(asked.Reply.Data.Span, out _);
        if (!layout.IsSuccess)
        {
            string expected = FormattableString.Invariant(
                $"{answerType.Name}, with {layout.Field}: {layout.Expected} at offset {layout.Offset}"
            );
            throw CaseEndedException.Failed(cited.Under(layout.Clause), expected, asked.Show());
        }
    }
}
