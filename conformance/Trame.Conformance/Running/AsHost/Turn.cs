using Trame.Conformance.Steps;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;

namespace Trame.Conformance.Running.AsHost;

/// <summary>One question, with what it opens and what it closes.</summary>
internal sealed class Turn(HostSession session, CommandDescriptor? command, Citation where)
{
    private Openings Openings => session.Openings;

    public async Task<PendingReply> AskAsync(ByteString question, TimeSpan? within)
    {
        var questioner = new Questioner(session, question, command, where);
        if (command is null)
        {
            return await questioner.AskAsync(within).ConfigureAwait(false);
        }

        // It counts as open from now on: a stream may start before the reply, and an exchange that fails may have run.
        bool wasOpen = Openings.IsDone(command.Name);
        Openings.NoteDone(command.Name);
        if (command.Streams is { } type)
        {
            session.Stray.Events.Drop(type);
        }

        PendingReply reply = await questioner.AskAsync(within).ConfigureAwait(false);
        bool isIgnored = reply.Kind == OutcomeKind.Silence && session.Link.Substitute is not null;
        if (reply.Kind != OutcomeKind.Refused && !isIgnored)
        {
            await CloseAsync(command).ConfigureAwait(false);
        }
        else if (!wasOpen)
        {
            Openings.Forget(command.Name);
        }

        return reply;
    }

    /// <summary>Only a reply that no frame of the stream could pass for shows where the stream has ended.</summary>
    private async Task CloseAsync(CommandDescriptor closer)
    {
        IEnumerable<TypeDescriptor> stopped = Openings.EndedBy(closer).Select(opener => opener.Streams).OfType<TypeDescriptor>();
        if (stopped.Any(type => closer.IsOneWay || closer.AnswerTypes.Contains(type)))
        {
            await session.Events.PassAsync(session.Bench.Timeout / 2, where).ConfigureAwait(false);
        }

        Openings.Close(closer);
    }
}
