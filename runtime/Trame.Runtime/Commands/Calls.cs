using System.ComponentModel;
using System.Globalization;
using Trame.Codecs;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Text;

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

    /// <summary>Runs a command that returns one of several types, or a refusal with fields.</summary>
    /// <param name="channel">The channel.</param>
    /// <param name="command">The command.</param>
    /// <param name="request">Its request.</param>
    /// <param name="result">Makes the result from the message, if one came, and from whether the command was refused.</param>
    /// <param name="cancellationToken">Abandons the exchange.</param>
    public static async Task<TResult> ChooseAsync<TResult>(
        ICommandChannel channel,
        CommandDescriptor command,
        IMessage request,
        Func<IMessage?, bool, TResult> result,
        CancellationToken cancellationToken
    )
    {
        Reply reply = await ExchangeAsync(channel, command, request, cancellationToken).ConfigureAwait(false);
        if (reply.Data.Length > 0 && command.AnswerIn(reply.Data) is { } answer)
        {
            return result(answer.Type.MessageOf(reply.Data), answer.IsRefusal);
        }

        if (reply.Kind == ReplyKind.Data && command.ClosestAnswer(reply.Data)?.TryDecodeWhole(reply.Data.Span, out _).Fault is { } fault)
        {
            throw Misread(command, fault);
        }

        return result(null, Outcome(command, reply) == Answer.Refused);
    }

    /// <summary>Decodes the answer to a command.</summary>
    /// <exception cref="ExchangeException">It does not fit.</exception>
    public static T Decode<T>(CommandDescriptor command, ByteString data)
        where T : IMessage<T>
    {
        DecodeResult result = Results.Whole(data.Span, T.TryDecode(data.Span, out T value));
        return result.Fault is { } fault ? throw Misread(command, fault) : value;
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

    /// <summary>The reply that carries one of several types, or else only says "done" or "refused".</summary>
    public static Reply ToReply(CommandDescriptor command, IMessage? message, bool isRefused) =>
        message is null ? ToReply(command, isRefused ? Answer.Refused : Answer.Done) : Reply.Of(message.Encode());

    /// <summary>A protocol's settings, of which those that are not null replace the defaults.</summary>
    /// <exception cref="ArgumentException">A value is not one that its setting takes.</exception>
    public static Settings Configure(ProtocolDescriptor protocol, params (string Name, object? Value)[] given)
    {
        var settings = new Settings(protocol);
        foreach ((string name, object? value) in given.Where(setting => setting.Value is not null))
        {
            try
            {
                settings = settings.With(name, Typed(protocol.Settings.First(setting => setting.Name == name), value));
            }
            catch (FormatException wrong)
            {
                throw new ArgumentException(wrong.Message, wrong);
            }
        }

        return settings;
    }

    internal static async Task<Reply> ExchangeAsync(
        ICommandChannel channel,
        CommandDescriptor command,
        IMessage request,
        CancellationToken cancellationToken
    )
    {
        ByteString bytes = request.Encode();
        Reply reply = await channel.ExchangeAsync(bytes, command, cancellationToken).ConfigureAwait(false);

        // A procedure in C# knows nothing of the command's rules. Only a channel knows a request that it has numbered.
        Fault? misfit = command.Request.Sequence is null ? command.Misfit(bytes, reply.Data) : null;
        return misfit is null ? command.Classify(reply) : throw BadAnswer(command, misfit);
    }

    private static string Typed(FieldDescriptor setting, object? value) =>
        value switch
        {
            string text => ByteString.FromText(text).ToString(),
            IMessage message => Notation.Format(message.Encode()),
            Enum member when setting.Enum is { } type => type.Of(Convert.ToInt64(member, CultureInfo.InvariantCulture)).Name,
            _ => FieldText.Format(value),
        };

    /// <summary>Even the offset could tell how long a secret is.</summary>
    private static ExchangeException Misread(CommandDescriptor command, Fault fault)
    {
        bool holdsSecret = command.AnswerTypes.Any(type => type.HoldsSecret);
        return BadAnswer(command, holdsSecret ? RuntimeFaults.SecretMisfit.With(fault.Place.Field, fault.Expected) : fault);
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

    internal static ExchangeException Unexpected(CommandDescriptor command, ReplyKind kind)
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
