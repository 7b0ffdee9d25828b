using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance.Results;

/// <summary>What two failures have in common when the device went wrong in the same way, whatever values they were sent.</summary>
/// <param name="Clause">The clause that was broken.</param>
/// <param name="Code">The kind of the innermost fault, or null where a step of a scenario found it.</param>
/// <param name="Place">The field of that fault, or else the line of that step.</param>
internal sealed record Symptom(string Clause, FaultCode? Code, string? Place)
{
    /// <summary>These say only that a step did not get what it wanted. Which step it was tells them apart.</summary>
    private static readonly FaultCode[] OfSteps =
    [
        Reasons.Silence,
        Reasons.OtherReply,
        Reasons.OtherBytes,
        Reasons.CheckedValue,
        Reasons.NotSo,
        Reasons.OtherDisplay,
        Reasons.OperatorDisagrees,
    ];

    public static Symptom? Of(CaseResult result)
    {
        if (result is not { Verdict: Verdict.Fail, Fault: { } fault })
        {
            return null;
        }

        Fault cause = Innermost(fault);
        return OfSteps.Contains(cause.Code) && fault.Place.Source is { } line
            ? new Symptom(result.Clause, Code: null, line.ToString())
            : new Symptom(result.Clause, cause.Code, cause.Place.Field);
    }

    private static Fault Innermost(Fault fault) => fault.Arguments is [.., Fault inner] ? Innermost(inner) : fault;
}
