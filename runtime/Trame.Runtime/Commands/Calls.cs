using System.ComponentModel;
using Trame.Codecs;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Commands;

/// <summary>For generated clients and dispatchers: turns typed values into replies and back.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Calls
{
    /// <summary>Runs a command that gives no value.</summary>
    public static async Task<Answer> RunAsync(
        ICommandChannel channel,
        CommandDescriptor command,
        IMessage request,
        CancellationToken cancellationToken
    )
    {
        Reply reply = await ExchangeAsync(channel, command, request, cancellationToken).ConfigureAwait(false);
        return Outcome(command, reply);
    }

    /// <summary>Runs a command that may give a value.</summary>
    public static async Task<Answer<T>> AskAsync<T>(
        ICommandChannel channel,
        CommandDescriptor command,
        IMessage request,
        CancellationToken cancellationToken
    )
        where T : IMessage<T>
    {
        Reply reply = await ExchangeAsync(channel, command, request, cancellationToken).ConfigureAwait(false);
        return reply.Kind == ReplyKind.Data ? new Answer<T>(Decode<T>(command, reply.Data)) : new Answer<T>(Outcome(command, reply));
    }

    /// <summary>Runs a command that always gives a value.</summary>
    public static async Task<T> ReadAsync<T>(
        ICommandChannel channel,
        CommandDescriptor command,
        IMessage request,
        CancellationToken cancellationToken
    )
        where T : IMessage<T>
    {
        Answer<T> answer = await AskAsync<T>(channel, command, request, cancellationToken).ConfigureAwait(false);
        return answer.HasValue ? answer.Value : throw Unexpected(command, ReplyKind.None);
    }

    /// <summary>Decodes the answer to a command.</summary>
    /// <exception cref="ExchangeException">It does not fit.</exception>
    public static T Decode<T>(CommandDescriptor command, ByteString data)
        where T : IMessage<T>
    {
        DecodeResult result = Results.Whole(data.Span, T.TryDecode(data.Span, out T value));
        if (result.Fault is not { } fault)
        {
            return value;
        }

        // Even the offset could tell how long a secret is.
        bool holdsSecret = command.Answer is { HoldsSecret: true };
        throw BadAnswer(command, holdsSecret ? RuntimeFaults.SecretMisfit.With(fault.Place.Field, fault.Expected) : fault);
    }

    /// <summary>Whether a request is exactly one value of a type.</summary>
    public static bool Is<T>(ReadOnlySpan<byte> request, out T value)
        where T : IMessage<T> => Results.Whole(request, T.TryDecode(request, out value)).IsSuccess;

    /// <summary>The reply that says "done" or "refused" to a command.</summary>
    public static Reply ToReply(CommandDescriptor command, Answer answer)
    {
        IReadOnlyList<ByteString>? spellings = answer == Answer.Done ? command.Done : command.Refused;
        if (spellings is { Count: > 0 })
        {
            return Reply.Of(spellings[0]);
        }

        // Without a spelling, the procedure has its own way to say it.
        return answer == Answer.Done ? Reply.Done : Reply.Refused;
    }

    /// <summary>The reply that carries an answer.</summary>
    public static Reply ToReply<T>(CommandDescriptor command, Answer<T> answer)
        where T : IMessage
    {
        if (answer.HasValue)
        {
            return Reply.Of(answer.Value.Encode());
        }

        return ToReply(command, answer.IsRefused ? Answer.Refused : Answer.Done);
    }

    private static async Task<Reply> ExchangeAsync(
        ICommandChannel channel,
        CommandDescriptor command,
        IMessage request,
        CancellationToken cancellationToken
    )
    {
        Reply reply = await channel.ExchangeAsync(request.Encode(), command, cancellationToken).ConfigureAwait(false);
        return command.Classify(reply);
    }

    private static Answer Outcome(CommandDescriptor command, Reply reply) =>
        reply.Kind switch
        {
            ReplyKind.Done when command.Done is not null => Answer.Done,
            ReplyKind.Refused when command.Refused is not null => Answer.Refused,

            // A channel gives no reply only where none is due, as for a broadcast.
            ReplyKind.None when command.Effect != Effect.Read || command.IsOneWay => Answer.Done,
            _ => throw Unexpected(command, reply.Kind),
        };

    private static ExchangeException Unexpected(CommandDescriptor command, ReplyKind kind)
    {
        FaultCode cause = kind switch
        {
            ReplyKind.Done => RuntimeFaults.OnlyAcknowledged,
            ReplyKind.Refused => RuntimeFaults.Refused,
            ReplyKind.Data => RuntimeFaults.NoOutcome,
            _ => RuntimeFaults.NoneDue,
        };
        return BadAnswer(command, cause.With());
    }

    private static ExchangeException BadAnswer(CommandDescriptor command, Fault cause) =>
        new(ExchangeFailure.BadAnswer, cause.During(RuntimePhrases.ReadingAnswer.With(command.Name)), mayHaveRun: true);
}
