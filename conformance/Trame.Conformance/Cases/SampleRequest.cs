using Trame.Conformance.Steps;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;

namespace Trame.Conformance.Cases;

/// <summary>A command with a valid request for it, and the steps that derived cases take with them.</summary>
internal sealed record SampleRequest(CommandDescriptor Command, MessageValue Value)
{
    private Citation Where => new(Command.Clause);

    /// <summary>Asks, and takes any reply that the command declares.</summary>
    public async Task ExpectReplyAsync(IHostSession session)
    {
        Pattern?[] declared =
        [
            Command.Answer is null ? null : OutcomePattern.Data,
            Command.Done is null ? null : OutcomePattern.Done,
            Command.Refused is null ? null : OutcomePattern.Refused,
        ];
        await session.AskWithoutRestoreAsync(Command, Value.Encode(), Where).ConfigureAwait(false);
        await session.ExpectAsync([.. declared.OfType<Pattern>()], Where).ConfigureAwait(false);
    }

    /// <summary>
    /// Sends an unsound frame, then the sound request. The spec does not say how a device turns a request down,
    /// so anything passes but carrying it out.
    /// </summary>
    public async Task ExpectNotDoneAsync(IHostSession session, byte[] unsound, bool mayAnswer)
    {
        OutcomeKind? outcome = null;
        try
        {
            outcome = await session.AskWithFrameAsync(Value.Encode(), unsound, Where).ConfigureAwait(false);
        }
        catch (CaseEndedException other) when (other.Verdict == Verdict.Fail)
        {
            session.Note(Remarks.UndescribedReply.With());
        }

        if (outcome == OutcomeKind.Done || (outcome == OutcomeKind.Data && !mayAnswer))
        {
            session.Fail(Where, Reasons.UnsoundRequestObeyed.With(new OutcomePattern(outcome.Value).Describe()));
        }

        await ExpectReplyAsync(session).ConfigureAwait(false);
    }

    public Task ExpectReplyBytewiseAsync(IHostSession session)
    {
        if (session.IsDatagram)
        {
            throw CaseEndedException.Skipped(Reasons.WholeDatagrams.With());
        }

        session.SendBytewise();
        return ExpectReplyAsync(session);
    }

    /// <summary>Sends the first half of a frame, then the sound request.</summary>
    /// <param name="session">The device.</param>
    /// <param name="frame">The request's frame.</param>
    /// <param name="hasClearStart">Whether a device can tell that a new frame begins. If it cannot, it is not to blame.</param>
    public async Task ExpectReplyAfterCutAsync(IHostSession session, byte[] frame, bool hasClearStart)
    {
        await session.SendAsync(frame[..(frame.Length / 2)]).ConfigureAwait(false);
        await session.DrainAsync().ConfigureAwait(false);
        try
        {
            await ExpectReplyAsync(session).ConfigureAwait(false);
        }
        catch (CaseEndedException failure) when (failure.Verdict == Verdict.Fail && !hasClearStart)
        {
            await session.DrainAsync().ConfigureAwait(false);
            throw CaseEndedException.Inconclusive(Reasons.NoClearStart.With());
        }
    }
}
