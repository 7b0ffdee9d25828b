using System.Globalization;
using Trame.Conformance.Tap;
using Trame.Conformance.Verdicts;
using Trame.Faults;
using Trame.Links;

namespace Trame.Conformance.Running;

/// <summary>Changes the speed of the line for one case, and puts it back.</summary>
internal sealed class LineSpeed(Session session)
{
    // What a dialogue has in place of the speed.
    private const string Fixed = "fixed";
    private const string Unset = "unset";

    private int? _before;

    /// <summary>Why a silence shows nothing, once the case has gone on without a speed that it asked for. Otherwise null.</summary>
    public Fault? Doubt { get; private set; }

    public bool IsChanged { get; private set; }

    public async Task SetAsync(int baud)
    {
        string outcome = session.Bench.Replay?.NextInput(InputKind.Baud) ?? await TrySetAsync(baud).ConfigureAwait(false);
        session.Link.LogInput(InputKind.Baud, outcome);
        if (outcome == Fixed)
        {
            throw CaseEndedException.Inconclusive(Reasons.FixedSpeed.With(baud));
        }

        IsChanged = outcome != Unset;
        if (outcome == Unset)
        {
            Doubt ??= Reasons.FixedSpeed.With(baud);
            session.Note(Remarks.SpeedNotSet.With(baud));
        }
    }

    public async Task PutBackAsync()
    {
        if (_before is { } baud)
        {
            await session.Link.TrySetSpeedAsync(baud).ConfigureAwait(false);
        }
    }

    private async Task<string> TrySetAsync(int baud)
    {
        _before ??= session.Link.Speed;
        try
        {
            if (!session.Bench.Target.IsLive || await session.Link.TrySetSpeedAsync(baud, session.CancellationToken).ConfigureAwait(false))
            {
                return baud.ToString(CultureInfo.InvariantCulture);
            }
        }
        catch (LinkException refusal) when (!refusal.EndsLink)
        {
            return Fixed;
        }

        // An endpoint that gives a speed has a serial line behind it. Any other may have none, as a simulator has none.
        return session.Link.Line.CharacterTime > TimeSpan.Zero ? Fixed : Unset;
    }
}
