using Trame.Faults;

namespace Trame.Conformance.Verdicts;

/// <summary>Ends a case with a verdict other than pass.</summary>
internal sealed class CaseEndedException(Verdict verdict, Fault reason) : Exception
{
    public Verdict Verdict { get; } = verdict;

    /// <summary>Why. It may hold secrets: the censor sees it when the case's result is made.</summary>
    public Fault Reason { get; } = reason;

    public override string Message => Wording.Of(Verdict, Reason);

    /// <summary>Whether the party under test failed by saying nothing.</summary>
    public bool IsSilence => Reason.Code == Reasons.Silence || Reason.Code == Reasons.SilenceInExchange;

    /// <summary>Whether the gate kept bytes from going out.</summary>
    public bool IsRefusal => Reason.Code == Reasons.BytesNotAllowed;

    public static CaseEndedException Failed(Citation where, Fault reason) => new(Verdict.Fail, where.Locate(reason));

    public static CaseEndedException Skipped(Fault reason) => new(Verdict.Skipped, reason);

    public static CaseEndedException Inconclusive(Fault reason) => new(Verdict.Inconclusive, reason);

    /// <summary>Trouble in the scenario or the run itself, which says nothing of the party under test.</summary>
    public static CaseEndedException Broken(Fault reason) => new(Verdict.Error, reason);
}
