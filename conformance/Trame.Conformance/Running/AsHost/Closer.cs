using Trame.Commands;
using Trame.Conformance.Cases;
using Trame.Conformance.Sampling;
using Trame.Conformance.Steps;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;

namespace Trame.Conformance.Running.AsHost;

/// <summary>Ends what a case has opened and left open, with the command that the spec gives for that.</summary>
internal sealed class Closer(HostSession session)
{
    public static Prose WhatIsOpenedBy(CommandDescriptor opener) => Prose.Of(Phrases.OpenedBy.With(opener.Name));

    /// <summary>Has the closings run as restores are, the last one first.</summary>
    public void DeferAll()
    {
        foreach (CommandDescriptor opener in session.Openings.Open)
        {
            session.Deferred.Push(new Restoration(WhatIsOpenedBy(opener), OldValues: [], Foreseen: [], () => CloseAsync(opener)));
        }
    }

    private async Task CloseAsync(CommandDescriptor opener)
    {
        // One command may end several things.
        if (!session.Openings.IsDone(opener.Name) || session.Bench.Descriptor.CommandNamed(opener.Until) is not { } closer)
        {
            return;
        }

        var setUps = new SetUps(session.Bench.Spec with { Settings = session.Settings }, new Samples(session.Bench.Descriptor));
        await session.AskAboveItsClassAsync(setUps.RequireSample(closer).Value.Encode(), Citation.None).ConfigureAwait(false);
        if (session.LastReply is { Kind: ReplyKind.None } && !closer.IsOneWay)
        {
            session.Changed(Remarks.NotPutBack.With(WhatIsOpenedBy(opener)));
        }
    }
}
