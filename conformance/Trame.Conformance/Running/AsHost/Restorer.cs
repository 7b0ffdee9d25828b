using Trame.Conformance.Safety;
using Trame.Conformance.Steps;
using Trame.Conformance.Verdicts;

namespace Trame.Conformance.Running.AsHost;

/// <summary>Puts back what a case has changed, the last change first, and lists what it could not.</summary>
internal sealed class Restorer(HostSession session, LineKeeper line, Journal? journal)
{
    public async Task RestoreAllAsync()
    {
        line.IsRestoring = true;
        while (session.Deferred.TryPop(out Restoration? next))
        {
            await RestoreAsync(next).ConfigureAwait(false);
        }

        line.IsRestoring = false;
        journal?.EndCase();
    }

    private async Task RestoreAsync(Restoration restoration)
    {
        int changesBefore = session.LeftChanged.Count;
        CaseEndedException? trouble = await TryRestoreAsync(restoration).ConfigureAwait(false);
        if (await WasCutShortAsync(trouble).ConfigureAwait(false))
        {
            // It writes an old value, which does no harm twice.
            session.LeftChanged.RemoveRange(changesBefore, session.LeftChanged.Count - changesBefore);
            trouble = await TryRestoreAsync(restoration).ConfigureAwait(false);
        }

        Account(restoration, trouble, changesBefore);
    }

    /// <returns>What kept its steps from their end, or null.</returns>
    private async Task<CaseEndedException?> TryRestoreAsync(Restoration restoration)
    {
        if (line.IsLinkLost)
        {
            return line.Loss;
        }

        CaseEndedException? trouble = await line.AttemptAsync(() => session.RestoreAsync(restoration)).ConfigureAwait(false);
        if (trouble is not null)
        {
            await line.TrySettleAsync().ConfigureAwait(false);
        }

        return trouble;
    }

    /// <summary>Whether a restore met a lost link or a mute device, and that is over now.</summary>
    private async Task<bool> WasCutShortAsync(CaseEndedException? trouble)
    {
        // A closing may have sent the device back to its first speed, so it is not looked for at the case's.
        if (trouble is null && (!session.LastTurn.IsUnanswered || session.Speed.IsChanged))
        {
            return false;
        }

        Liveness now = await line.TryReviveAsync().ConfigureAwait(false);
        return !line.IsLinkLost && (now == Liveness.CameBack || trouble?.Reason.Code == Reasons.LinkLost);
    }

    /// <summary>Lists what a restore has not put back, or tells the journal that it has.</summary>
    private void Account(Restoration restoration, CaseEndedException? trouble, int changesBefore)
    {
        if (trouble is { IsRefusal: true })
        {
            session.Changed(Remarks.NotPutBackBecause.With(restoration.What, trouble.Reason));
        }
        else if (trouble is not null)
        {
            session.Changed(Remarks.NotPutBack.With(restoration.What));
        }

        // Its own steps may also say that something stays changed.
        if (session.LeftChanged.Count == changesBefore)
        {
            journal?.NoteRestored(session.Bench.Mask(restoration.What.Text));
        }
    }
}
