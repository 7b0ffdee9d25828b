using Trame.Conformance.Verdicts;
using Trame.Devices;
using Trame.Links;

namespace Trame.Conformance.Running.AsHost;

/// <summary>
/// Gets a device ready for the next case: on a link that is open, with nothing unfinished, and answering.
/// What that takes depends on the moment and judges nothing, so it is in no case's dialogue and in no recording.
/// </summary>
internal sealed class Recovery(Bench bench)
{
    private const int MostLossesInARow = 5;
    private const int MostKnownReads = 3;
    private const int FewestTries = 2;

    /// <summary>On a virtual clock no time passes while bytes come, so the tries are counted too.</summary>
    private const int MostTries = 1000;

    /// <summary>Long enough for a watchdog to restart a device.</summary>
    private static readonly TimeSpan LongestMuteness = TimeSpan.FromSeconds(15);

    private readonly List<ByteString> _knownReads = [];
    private int _lossesInARow;
    private bool _isLinkGone;
    private bool _isDeviceGone;

    /// <summary>Whether the device answered the spec's probe when the run began.</summary>
    public bool TrustsProbe { get; set; }

    /// <summary>Only silence on a question that it has answered shows that a device is mute.</summary>
    private bool CanProbe => bench.Target.IsLive && (TrustsProbe || _knownReads.Count > 0);

    public void Learn(HostSession session)
    {
        if (session.OpeningRead is { } read && _knownReads.Count < MostKnownReads && !_knownReads.Contains(read))
        {
            _knownReads.Add(read);
        }
    }

    /// <summary>Notes that a whole case went by without a loss.</summary>
    public void NoteSteadyLink() => _lossesInARow = 0;

    /// <returns>False when the link keeps dropping, or does not come back.</returns>
    public Task<bool> ReconnectAfterLossAsync(CancellationToken cancellationToken)
    {
        _lossesInARow++;
        _isLinkGone |= _lossesInARow >= MostLossesInARow;
        return ReconnectAsync(cancellationToken);
    }

    /// <returns>False when the link does not come back.</returns>
    public async Task<bool> ReconnectAsync(CancellationToken cancellationToken)
    {
        try
        {
            _isLinkGone = _isLinkGone || !await bench.Link.ReconnectAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (ParityException)
        {
            // Even a damaged character shows that the link is back.
        }
        catch (Exception)
        {
            // The run reports the loss, which says more than why it could not be mended.
            _isLinkGone = true;
        }

        return !_isLinkGone;
    }

    /// <summary>Ends a line or a transfer that the case has left open, which a device would otherwise join to the next request.</summary>
    public async Task EndOpenLineAsync()
    {
        if (HostBench.FreshGate(bench) is not { } gate || (OwedRelease() ?? bench.Link.EndOfOpenLine(gate)) is not { } ending)
        {
            return;
        }

        if (bench.Replay is not null)
        {
            bench.Link.PretendToSend(ending);
            return;
        }

        await AsideAsync(session => session.SendAsync(ending), bench.Spec.Settings).ConfigureAwait(false);
    }

    /// <summary>Runs the spec's routine for it, if there is one, with the settings that the case ended on.</summary>
    /// <returns>Whether the device was heard.</returns>
    public Task<bool> SettleAsync(Settings settings) =>
        bench.Replay is null && Hooks.RoutineOf(Hook.Settle, bench.Descriptor) is { } routine
            ? AsideAsync(session => Hooks.RunAsync(Hook.Settle, routine, session), settings)
            : Task.FromResult(false);

    /// <summary>Finds out whether the device still answers and, if not, tries for a bounded time to get it back.</summary>
    public async Task<Liveness> ReviveAsync(CancellationToken cancellationToken)
    {
        if (!CanProbe || cancellationToken.IsCancellationRequested)
        {
            return Liveness.Unknown;
        }

        if (await ProbeAsync().ConfigureAwait(false))
        {
            bool wasGone = _isDeviceGone;
            _isDeviceGone = false;
            return wasGone ? Liveness.CameBack : Liveness.Answers;
        }

        return _isDeviceGone ? Liveness.Gone : await AwaitReturnAsync(cancellationToken).ConfigureAwait(false);
    }

    private byte[]? OwedRelease()
    {
        byte[]? release = bench.Descriptor.Delivery?.Release is [var first, ..] ? first.Span.ToArray() : null;
        bool isSent = bench.Link.Log.FindLast(entry => entry.Direction == Direction.Sent)?.Bytes.SequenceEqual(release ?? []) == true;
        return isSent ? null : release;
    }

    private async Task<Liveness> AwaitReturnAsync(CancellationToken cancellationToken)
    {
        Deadline limit = bench.Link.DeadlineIn(LongestMuteness);
        for (int tries = 0; tries < FewestTries || (!limit.IsDue && tries < MostTries); tries++)
        {
            if (cancellationToken.IsCancellationRequested)
            {
                return Liveness.Unknown;
            }

            await SettleAsync(bench.Spec.Settings).ConfigureAwait(false);
            if (await ProbeAsync().ConfigureAwait(false))
            {
                // It may still answer all that it was asked meanwhile.
                await AsideAsync(session => session.DrainAsync(), bench.Spec.Settings).ConfigureAwait(false);
                return Liveness.CameBack;
            }
        }

        _isDeviceGone = true;
        return Liveness.Gone;
    }

    private async Task<bool> ProbeAsync()
    {
        Settings settings = bench.Spec.Settings;
        if (TrustsProbe && Hooks.RoutineOf(Hook.Probe, bench.Descriptor) is { } routine)
        {
            return await AsideAsync(session => Hooks.RunAsync(Hook.Probe, routine, session), settings).ConfigureAwait(false);
        }

        foreach (ByteString read in _knownReads)
        {
            if (await AsideAsync(session => session.AskAsync(read, Citation.None), settings).ConfigureAwait(false))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes steps that cannot fail, and leaves nothing of theirs on the line.</summary>
    /// <returns>Whether the device was heard.</returns>
    private Task<bool> AsideAsync(Func<HostSession, Task> steps, Settings settings)
    {
        ConformanceCase asCase = Hooks.CaseOf(Hook.Settle, bench.Descriptor, bench.Allow);
        var session = new HostSession(bench, asCase, journal: null, CancellationToken.None) { IsTolerant = true, Settings = settings };
        return bench.Link.AsideAsync(RunAsync);

        async Task RunAsync()
        {
            try
            {
                await steps(session).ConfigureAwait(false);
                bool mayStillReply = session.LastTurn.IsUnanswered && bench.Link.Log.LastOrDefault()?.Direction != Direction.Silence;
                if (!mayStillReply && !await session.Stray.HasAnyAsync().ConfigureAwait(false))
                {
                    return;
                }
            }
            catch (Exception trouble) when (trouble is CaseEndedException or ParityException)
            {
                // The cases say what is wrong with the device.
            }

            await session.DrainAsync().ConfigureAwait(false);
        }
    }
}
