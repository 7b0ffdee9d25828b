using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance.Steps;

/// <summary>Whoever stands at the device for a case. Each call ends the case as inconclusive if nobody is there, or obliges.</summary>
internal interface IAttendant
{
    /// <param name="need">What the case is going to ask.</param>
    void Require(Phrase need);

    /// <param name="action">What to do.</param>
    /// <param name="undoing">What to ask when the case ends, if anything.</param>
    Task OperateAsync(Prose action, Prose? undoing);

    Task<decimal> ReadAsync(Prose part);

    Task<bool> ShowsAsync(Prose part, Prose expected);
}
