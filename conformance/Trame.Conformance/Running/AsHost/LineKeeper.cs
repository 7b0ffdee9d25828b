using Trame.Conformance.Recordings;
using Trame.Conformance.Verdicts;
using Trame.Links;

namespace Trame.Conformance.Running.AsHost;

/// <summary>Keeps the line usable through one case, and remembers what befell it.</summary>
internal sealed class LineKeeper(HostSession session, Recovery recovery, ConformanceCase @case, CancellationToken cancellationToken)
{
    /// <summary>The last loss of the link, also if it came back. Otherwise null.</summary>
    public CaseEndedException? Loss { get; private set; }

    /// <summary>Whether the link is gone for good.</summary>
    public bool IsLinkLost { get; private set; }

    public Liveness Liveness { get; private set; }

    public bool IsRestoring { get; set; }

    /// <summary>An interruption ends the wait for a link or a device, unless something is still to be put back.</summary>
    private CancellationToken WhileWaiting => IsRestoring || session.Deferred.Count > 0 ? CancellationToken.None : cancellationToken;

    /// <summary>Nothing that goes wrong in some steps may keep the next ones, or the report, from being made.</summary>
    public async Task<CaseEndedException?> AttemptAsync(Func<Task> steps)
    {
        try
        {
            await steps().ConfigureAwait(false);
            return null;
        }
        catch (LinkException lost) when (lost is not ParityException)
        {
            return await LoseAsync(lost).ConfigureAwait(false);
        }
        catch (Exception cause)
        {
            return EndingFor(cause);
        }
        finally
        {
            session.Link.SendPlainly();
        }
    }

    /// <summary>What is left on the line is not this case's doing.</summary>
    public async Task ClearLeftoversAsync()
    {
        if (await IsUnsettledAsync().ConfigureAwait(false))
        {
            await SettleAsync().ConfigureAwait(false);
        }

        session.Stray.Events.Clear();
    }

    public Task TryPutSpeedBackAsync() => TryAsync(session.Speed.PutBackAsync);

    public Task TryEndOpenLineAsync() => TryAsync(recovery.EndOpenLineAsync);

    /// <summary>Settles the line as a part of the case's dialogue.</summary>
    public Task TrySettleAsync() => TryAsync(SettleAsync);

    /// <returns>Whether the device was heard.</returns>
    public Task<bool> TrySettleAsideAsync() => TryAsync(() => recovery.SettleAsync(session.Settings));

    public async Task<Liveness> TryReviveAsync()
    {
        Liveness now = await TryAsync(() => recovery.ReviveAsync(WhileWaiting)).ConfigureAwait(false);

        // That it answers now does not undo that it was mute.
        bool isNews = now is Liveness.CameBack or Liveness.Gone || Liveness == Liveness.Unknown;
        Liveness = isNews ? now : Liveness;
        return now;
    }

    /// <summary>Takes steps that judge nothing, if there is still a link to take them on.</summary>
    private Task TryAsync(Func<Task> steps) => IsLinkLost ? Task.CompletedTask : AttemptAsync(steps);

    /// <returns>What the steps give, or the default if they did not reach their end.</returns>
    private async Task<T> TryAsync<T>(Func<Task<T>> steps)
        where T : struct
    {
        T outcome = default;
        await TryAsync(KeepAsync).ConfigureAwait(false);
        return outcome;

        async Task KeepAsync() => outcome = await steps().ConfigureAwait(false);
    }

    private async Task<bool> IsUnsettledAsync()
    {
        try
        {
            return await session.Stray.HasAnyAsync().ConfigureAwait(false);
        }
        catch (ParityException)
        {
            return true;
        }
        catch (LinkException)
        {
            // A link that dropped between two cases has cost neither anything.
            if (await recovery.ReconnectAsync(cancellationToken).ConfigureAwait(false))
            {
                return true;
            }

            throw;
        }
    }

    private async Task SettleAsync()
    {
        session.Openings.PutUpWithRunaways();
        if (session.Link.HasLeftPieces)
        {
            await session.Link.EndPiecesAsync().ConfigureAwait(false);
        }

        await session.DrainAsync().ConfigureAwait(false);
        if (Hooks.RoutineOf(Hook.Settle, session.Bench.Descriptor) is not { } routine)
        {
            return;
        }

        try
        {
            await Hooks.RunAsync(Hook.Settle, routine, session).ConfigureAwait(false);
        }
        catch (CaseEndedException refusal) when (refusal.IsRefusal)
        {
            session.Note(Remarks.HookEnded.With(routine.Name, refusal.Reason));
        }

        // What the routine stirred up is fetched, and dropped.
        await session.Stray.HasAnyAsync().ConfigureAwait(false);
        await session.Stray.ClearAsync().ConfigureAwait(false);
    }

    private CaseEndedException EndingFor(Exception cause) =>
        cause switch
        {
            CaseEndedException ending => ending,
            ReplayDifferenceException => CaseEndedException.Broken(Reasons.DiffersFromRecording.With()),
            OperationCanceledException when cancellationToken.IsCancellationRequested => CaseEndedException.Broken(
                Reasons.Interrupted.With()
            ),
            ParityException => CaseEndedException.Failed(new Citation(@case.Clause), Reasons.WrongParity.With()),
            _ => CaseEndedException.Broken(Reasons.Of(cause)),
        };

    private async Task<CaseEndedException> LoseAsync(LinkException lost)
    {
        Loss = CaseEndedException.Broken(Reasons.Because(Reasons.LinkLost, lost));
        IsLinkLost = !await recovery.ReconnectAfterLossAsync(WhileWaiting).ConfigureAwait(false);
        return Loss;
    }
}
