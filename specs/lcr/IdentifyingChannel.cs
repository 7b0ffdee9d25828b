using Trame.Commands;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Specs.Nfp99302;

namespace Trame.Specs.Lcr;

/// <summary>Adds a user's identification to each command that has none.</summary>
internal sealed class IdentifyingChannel(Nfp99302Master station, Identification? user) : ICommandChannel
{
    /// <summary>Puts an identification among a command's parameters.</summary>
    public static ByteString WithParameter(ByteString command, ValueList<string> names)
    {
        Question question = Question.Decode(command.Span);
        string? second = names.Count > 1 ? names[1] : null;
        Question identified = names.Count == 0 ? question with { BareId = BareId.Id } : question with { Id = new(names[0], second) };
        return IsAboutOneChannel(command) ? WithChannelFirst(identified) : identified.Encode();
    }

    public async Task<Reply> ExchangeAsync(ByteString request, CommandDescriptor? command, CancellationToken cancellationToken = default)
    {
        // A direct identification holds for the port, so no other user's may slip in before the command.
        await station.Line.Conversation.WaitAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            if (user is null || !LacksIdentification(request, command))
            {
                return await station.ExchangeAsync(request, command, cancellationToken).ConfigureAwait(false);
            }

            if (user.Mode == IdentificationMode.Direct)
            {
                Reply reply = await IdentifyAsync(user, cancellationToken).ConfigureAwait(false);
                if (reply.Kind == ReplyKind.Refused)
                {
                    return reply;
                }
            }

            return await station.ExchangeAsync(Identified(request, user), command, cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            station.Line.Conversation.Release();
        }
    }

    private static bool IsAboutOneChannel(ByteString command) =>
        Calls.Is(command.Span, out ReadChannelLabelRequest _) || Calls.Is(command.Span, out WriteChannelLabelRequest _);

    /// <summary>In ST V0 the channel is a part of the command's name, so no generic parameter may come before it.</summary>
    private static ByteString WithChannelFirst(Question question)
    {
        Question withoutChannel = question with { Parameters = [.. question.Parameters.Skip(1)] };
        ValueList<string> words = QuestionWords.Decode(withoutChannel.Encode()).Words;
        return new QuestionWords([words[0], question.Parameters[0], .. words.Skip(1)]).Encode();
    }

    private static bool LacksIdentification(ByteString request, CommandDescriptor? command)
    {
        // The table of users is guarded by the hardware switch, and not by a name.
        bool isAboutThePort = command == LcrDescriptors.IdentifyCommand || command == LcrDescriptors.EndIdentificationCommand;
        bool takesNone = isAboutThePort || command?.Answer == LcrDescriptors.UserTableType;
        return !takesNone && Envelope.Open(request) is { Names: null };
    }

    /// <summary>A datagram with an empty command would be a direct identification, so that command takes a parameter.</summary>
    private static ByteString Identified(ByteString request, Identification user) =>
        user.Mode switch
        {
            IdentificationMode.Direct => request,
            IdentificationMode.Datagram when request.Length > 0 => AsDatagram(request, user.Names),
            _ => WithParameter(request, user.Names),
        };

    private static ByteString AsDatagram(ByteString command, ValueList<string> names) =>
        new Datagram(names, QuestionWords.Decode(command.Span).Words).Encode();

    private async Task<Reply> IdentifyAsync(Identification direct, CancellationToken cancellationToken)
    {
        ByteString question = new IdentifyRequest(direct.Names).Encode();
        try
        {
            // Identifying twice does no harm, so it may be repeated like a read.
            return await station.AskAsync(question.ToText(), Effect.Read, cancellationToken).ConfigureAwait(false);
        }
        catch (ExchangeException error)
        {
            // The caller's own command has not been sent, whatever became of the identification.
            var place = new FaultPlace { Step = LcrFaults.Identifying };
            throw new ExchangeException(error.Failure, LcrFaults.NotIdentified.With() with { Place = place }, mayHaveRun: false, error);
        }
    }
}
