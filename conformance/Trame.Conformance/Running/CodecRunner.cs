using Trame.Conformance.Cases;
using Trame.Conformance.Privacy;
using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance.Running;

/// <summary>Runs a case that needs no line.</summary>
internal static class CodecRunner
{
    public static CaseResult Run(ConformanceCase @case, CodecCheck check, Censor censor)
    {
        var notes = new List<Fault>();
        try
        {
            check.Run(notes);
            return new CaseResult(@case, Verdict.Pass) { Remarks = censor.Mask(notes) };
        }
        catch (CaseEndedException ending)
        {
            return new CaseResult(@case, ending.Verdict, censor.Mask(ending.Reason));
        }
    }
}
