using Trame.Commands;
using Trame.Descriptors;
using Trame.Specs.Nfp99302;

namespace Trame.Specs.Lcr;

/// <summary>Adds a user's identification to each command that has none.</summary>
internal sealed class IdentifyingChannel(Nfp99302Master station, Identification? user) : ICommandChannel
{
    /// <summary>Puts an identification among a command's parameters.</summary>
    public static ByteString WithParameter(ByteString command, ValueList<string> names)
    {
        Question question = Question.Decode(command.Span);
        return (
            names.Count == 0
                ? question with
                {
                    BareId = BareId.Id,
                }
                : question with
                {
                    Id = new(names[0], names.Count > 1 ? names[1] : null),
                }
        ).Encode();
    }

    public async Task<Reply> ExchangeAsync(ByteString request, CommandDescriptor? command, CancellationToken cancellationToken = default)
    {
        // A direct identification holds for the port, so no other user's may slip in before the command.
        await station.Line.Conversation.WaitAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            if (
                user is null
                || command == LcrDescriptors.IdentifyCommand
                || command?.Answer == LcrDescriptors.UserTableType
                || Envelope.Open(request) is not { Names: null }
            )
            {
                return await station.ExchangeAsync(request, command, cancellationToken).ConfigureAwait(false);
            }

            if (
                user.Mode == IdentificationMode.Direct
                && await IdentifyAsync(user, cancellationToken).ConfigureAwait(false) is { Kind: ReplyKind.Refused } refusal
            )
            {
                return refusal;
            }

            return await station.ExchangeAsync(Identified(request, user), command, cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            station.Line.Conversation.Release();
        }
    }

    /// <summary>A datagram with an empty command would be a direct identification, so that command takes a parameter.</summary>
    private static ByteString Identified(ByteString request, Identification user) =>
        user.Mode switch
        {
            IdentificationMode.Direct => request,
            IdentificationMode.Datagram when request.Length > 0 => new Datagram(
                user.Names,
                QuestionWords.Decode(request.Span).Words
            ).Encode(),
            _ => WithParameter(request, user.Names),
        };

    private async Task<Reply> IdentifyAsync(Identification direct, CancellationToken cancellationToken)
    {
        try
        {
            // Identifying twice does no harm, so it may be repeated like a read.
            return await station
                .AskAsync(new ByteString(new IdentifyRequest(direct.Names).Encode()).ToText(), Effect.Read, cancellationToken)
                .ConfigureAwait(false);
        }
        catch (ExchangeException error)
        {
            throw new ExchangeException(error.Failure, "identifying", mayHaveRun: false, "the station gave no sound reply", error);
        }
    }
}
