using Trame.Commands;
using Trame.Descriptors;
using Trame.Links;

namespace Trame.Conformance.Running;

/// <summary>The reply to a question, until a step looks at it.</summary>
internal sealed record Asked(Reply Reply, Func<string> Show)
{
    public Matched? Match(IReadOnlyList<Pattern> patterns) =>
        patterns.Select((pattern, index) => ValueFor(pattern) is { } value ? new Matched(index, value) : null).FirstOrDefault(match => match is not null);

    public override string ToString() => Show();

    private object? ValueFor(Pattern pattern)
    {
        OutcomePattern kind = Reply.Kind switch
        {
            ReplyKind.Data => OutcomePattern.Data,
            ReplyKind.Done => OutcomePattern.Done,
            ReplyKind.Refused => OutcomePattern.Refused,
            _ => OutcomePattern.Silence,
        };
        bool hasText = Reply.Kind == ReplyKind.Data || Reply.Data.Length > 0;
        return pattern switch
        {
            OutcomePattern when pattern == kind || (pattern == OutcomePattern.Any && kind != OutcomePattern.Silence) => kind == OutcomePattern.Data ? Reply.Data.ToText() : kind.Name,
            TextPattern exact when hasText && exact.Text == Reply.Data.ToText() => exact.Text,
            MessagePattern typed when hasText && typed.Type.TryDecodeWhole(Reply.Data.Span, out MessageValue? value).IsSuccess && value is not null && typed.Fits(value) => value,
            _ => null,
        };
    }
}

/// <summary>Puts one question through the protocol's own procedure, and fails on whatever that procedure would only have tolerated.</summary>
internal sealed class Questioner(Session session, Citation where)
{
    private readonly Bench _bench = session.Bench;
    private Deviation? _deviation;

    public async Task<Asked> AskAsync(ByteString question, CommandDescriptor? command, TimeSpan? within)
    {
        TypeDescriptor? answerType = command?.Answer is null ? null : _bench.Suite.Protocol.AnswerType(question);
        int firstEntry = session.Link.Log.Count;
        bool isUnderstood = false;
        _bench.Secrets.NoteWritten(command, question);
        try
        {
            (Reply reply, ExchangeException? failure) = await ExchangeAsync(question, command, within).ConfigureAwait(false);
            reply = command?.Classify(reply) ?? reply;
            MessageValue? answer = null;
            DecodeResult layout = reply.Kind == ReplyKind.Data && answerType is not null ? answerType.TryDecodeWhole(reply.Data.Span, out answer) : default;
            isUnderstood = failure is null && layout.IsSuccess;
            _bench.Secrets.Learn(answer);
            bool isWithheld = !isUnderstood && answerType?.HoldsSecret == true;
            var asked = new Asked(reply, () => reply.Kind switch
            {
                ReplyKind.None => failure is null ? "silence" : $"silence while {failure.Step}",
                ReplyKind.Data => isWithheld ? "an answer that is withheld, since it may hold passwords" : _bench.Secrets.Excerpt(reply.Data.ToText()),
                _ => $"'{reply.Kind.Word()}'",
            });
            Judge(failure, isWithheld);
            if (command is { IsLenient: false } && reply.Kind == ReplyKind.Data && !session.IsTolerant)
            {
                JudgeLayout(command, answerType, layout, asked);
            }

            return asked;
        }
        finally
        {
            foreach (Tapped entry in session.Link.Log.Skip(firstEntry).Where(entry => entry.Direction == Direction.Received))
            {
                entry.IsWithheld = !isUnderstood && answerType?.HoldsSecret == true;
            }
        }
    }

    private async Task<(Reply, ExchangeException?)> ExchangeAsync(ByteString question, CommandDescriptor? command, TimeSpan? within)
    {
        var options = new ChannelOptions { Timeout = within ?? _bench.Timeout, SlowTimeout = within, Retries = 0, OnDeviation = deviation => _deviation ??= deviation };
        try
        {
            ICommandChannel channel = _bench.Suite.Protocol.Connect(session.Link, session.Settings, options);
            return (await channel.ExchangeAsync(question, command, session.CancellationToken).ConfigureAwait(false), null);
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

    private void Judge(ExchangeException? failure, bool isWithheld)
    {
        if (_deviation is { } deviation && (!session.IsTolerant || failure is not null))
        {
            throw CaseEndedException.Failed(where.Under(deviation.Clause), deviation.Expected, isWithheld ? "something else" : deviation.Found);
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

    private void JudgeLayout(CommandDescriptor command, TypeDescriptor? answerType, DecodeResult layout, Asked asked)
    {
        Citation cited = where.Under(command.Clause.Length > 0 ? command.Clause : null);
        if (answerType is null)
        {
            IEnumerable<string> spellings = (command.Done ?? []).Concat(command.Refused ?? []).Select(spelling => Wording.Quote(spelling.ToText()));
            throw CaseEndedException.Failed(cited, string.Join(" or ", spellings.DefaultIfEmpty("a bare acknowledgement")), asked.Show());
        }

        if (!layout.IsSuccess)
        {
            string expected = FormattableString.Invariant($"{answerType.Name}, with {layout.Field}: {layout.Expected} at offset {layout.Offset}");
            throw CaseEndedException.Failed(cited.Under(layout.Clause), expected, asked.Show());
        }
    }
}
