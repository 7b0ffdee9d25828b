using Trame.Conformance.Steps;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;

namespace Trame.Conformance.Cases;

/// <summary>A command with a valid request for it, and the steps that derived cases take with them.</summary>
internal sealed record SampleRequest(CommandDescriptor Command, MessageValue Value)
{
    /// <summary>Whether other commands come after it.</summary>
    public bool IsSetUp { get; init; }

    /// <summary>Brings the device to where it takes the command. It does nothing if the device is there.</summary>
    public required Func<IHostSession, Task> PrepareAsync { get; init; }

    public Citation Where => new(Command.Clause);

    /// <summary>A sound device must refuse a password that was made up, and no example can give it the right one.</summary>
    private bool IsMeantToBeRefused => Command.Request.HoldsSecret || Command is { Answer: null, Done: null };

    /// <summary>Asks, and takes any reply that the command declares. A refusal is also how a device meets a command that it lacks.</summary>
    public async Task ExpectReplyAsync(IHostSession session)
    {
        bool isRefused = await IsRefusedAsync(session).ConfigureAwait(false);
        if (isRefused && IsSetUp)
        {
            throw CaseEndedException.Inconclusive(Reasons.SetUpRefused.With(Command.Name));
        }

        if (isRefused && !IsMeantToBeRefused)
        {
            throw CaseEndedException.Inconclusive(Reasons.SampleRefused.With(Command.Name));
        }
    }

    /// <summary>Asks, and fails unless the reply is one that the command declares.</summary>
    public async Task<bool> IsRefusedAsync(IHostSession session)
    {
        await PrepareAsync(session).ConfigureAwait(false);
        return await IsRefusedAsItStandsAsync(session).ConfigureAwait(false);
    }

    /// <summary>The same, with nothing set up or closed first.</summary>
    public async Task<bool> IsRefusedAsItStandsAsync(IHostSession session)
    {
        Pattern?[] outcomes =
        [
            Command.IsOneWay ? OutcomePattern.Silence : null,
            Command.Answer is null ? null : OutcomePattern.Data,
            Command.Done is null ? null : OutcomePattern.Done,
            Command.Refused is null ? null : OutcomePattern.Refused,
        ];
        List<Pattern> declared = [.. outcomes.OfType<Pattern>()];
        await session.AskWithoutRestoreAsync(Command, Value.Encode(), Where).ConfigureAwait(false);
        Matched reply = await session.ExpectAsync(declared, Where).ConfigureAwait(false);
        return declared[reply.Index] == OutcomePattern.Refused;
    }

    /// <summary>
    /// Sends an unsound frame, then the sound request. The spec does not say how a device turns a request down,
    /// so anything passes but carrying it out.
    /// </summary>
    /// <param name="session">The device.</param>
    /// <param name="question">What the procedure is asked to carry.</param>
    /// <param name="frame">What goes out in place of its frame, if anything does.</param>
    /// <param name="mayAnswer">Whether an answer with fields passes too.</param>
    public async Task ExpectNotDoneAsync(IHostSession session, ByteString question, byte[]? frame, bool mayAnswer)
    {
        await PrepareAsync(session).ConfigureAwait(false);
        OutcomeKind? outcome = null;
        try
        {
            outcome = await session.AskWithFrameAsync(question, frame, Where).ConfigureAwait(false);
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

    public async Task ExpectReplyBytewiseAsync(IHostSession session)
    {
        if (session.IsDatagram)
        {
            throw CaseEndedException.Skipped(Reasons.WholeDatagrams.With());
        }

        await PrepareAsync(session).ConfigureAwait(false);
        session.SendBytewise();
        await ExpectReplyAsync(session).ConfigureAwait(false);
    }

    /// <summary>Sends the first half of a frame, then the sound request.</summary>
    /// <param name="session">The device.</param>
    /// <param name="frame">The request's frame.</param>
    /// <param name="hasClearStart">Whether a device can tell that a new frame begins. If it cannot, it is not to blame.</param>
    public async Task ExpectReplyAfterCutAsync(IHostSession session, byte[] frame, bool hasClearStart)
    {
        await PrepareAsync(session).ConfigureAwait(false);
        await session.SendAsync(frame[..(frame.Length / 2)]).ConfigureAwait(false);
        await session.DrainAsync().ConfigureAwait(false);
        try
        {
            await ExpectReplyAsync(session).ConfigureAwait(false);
        }
        catch (CaseEndedException failure) when (!hasClearStart && IsUnsoundReply(failure))
        {
            await session.DrainAsync().ConfigureAwait(false);
            throw CaseEndedException.Inconclusive(Reasons.NoClearStart.With());
        }
    }

    private static bool IsUnsoundReply(CaseEndedException ending) =>
        ending.Verdict == Verdict.Fail || ending.Reason.Code == Reasons.SampleRefused;
}
