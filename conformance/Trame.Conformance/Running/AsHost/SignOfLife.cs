using Trame.Conformance.Tap;
using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance.Running.AsHost;

/// <summary>
/// Watches whether a device is there at all. Until it has sent a byte its silence proves nothing either way,
/// so the results that rest on silence wait here, and those after them too, to keep their order.
/// </summary>
internal sealed class SignOfLife
{
    // After this many cases in a row in which the device said nothing at all, it is taken to be gone.
    private const int MuteCasesAtStart = 3;
    private const int MuteCasesLater = 20;

    private readonly List<(CaseResult Result, bool RestsOnSilence)> _held = [];
    private TappedLink? _link;
    private int _muteCases;

    public bool HasBeenSeen => _link?.HasEverHeard == true;

    /// <summary>Why there is no point in going on, or null.</summary>
    public Fault? ReasonToStop
    {
        get
        {
            if (HasBeenSeen)
            {
                return _muteCases >= MuteCasesLater ? Reasons.StoppedAnswering.With() : null;
            }

            return _muteCases >= MuteCasesAtStart ? NeverAnswered : null;
        }
    }

    public Fault NeverAnswered =>
        _link?.Line.HasLowModemLines == true
            ? Reasons.NeverAnsweredWithHint.With(RuntimePhrases.LowModemLines)
            : Reasons.NeverAnswered.With();

    /// <summary>Whether the results that are held need wait no longer.</summary>
    public bool CanRelease => HasBeenSeen || _held is [] or [{ RestsOnSilence: false }, ..];

    public void Watch(TappedLink link) => _link = link;

    /// <summary>Counts the case that has just ended. One that never touched the line neither counts nor breaks the row.</summary>
    public void CountCase(bool isMute)
    {
        if (isMute)
        {
            _muteCases++;
        }
        else if (_link?.Log.Count > 0)
        {
            _muteCases = 0;
        }
    }

    public bool IsHolding(ConformanceCase @case) => _held.Exists(held => held.Result.Case == @case && held.RestsOnSilence);

    public void Hold(CaseResult result, bool restsOnSilence) => _held.Add((result, restsOnSilence));

    /// <summary>Gives up the results that are held, as they stand with what is known of the device by now.</summary>
    public List<CaseResult> Release()
    {
        List<CaseResult> released = [.. _held.Select(held => held.RestsOnSilence && !HasBeenSeen ? Unproven(held.Result) : held.Result)];
        _held.Clear();
        return released;
    }

    private CaseResult Unproven(CaseResult result)
    {
        if (result.Verdict == Verdict.Pass)
        {
            return result with { Verdict = Verdict.Inconclusive, Fault = Reasons.NoSignOfLife.With() };
        }

        return result with
        {
            Verdict = Verdict.Error,
            Fault = NeverAnswered,
            BlockedBy = null,
        };
    }
}
