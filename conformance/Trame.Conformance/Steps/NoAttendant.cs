using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance.Steps;

/// <summary>For a rehearsal, which goes as far as it can without anyone.</summary>
internal sealed class NoAttendant : IAttendant
{
    public void Require(Phrase need) => throw Missing(need);

    public Task OperateAsync(Prose action, Prose? undoing) => throw Missing(Phrases.ToOperate.With(action));

    public Task<decimal> ReadAsync(Prose part) => throw Missing(Phrases.ToRead.With(part));

    public Task<bool> ShowsAsync(Prose part, Prose expected) => throw Missing(Phrases.ToRead.With(part));

    private static CaseEndedException Missing(Phrase need) => CaseEndedException.Inconclusive(Reasons.NoOperator.With(need));
}
