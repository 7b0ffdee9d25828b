using Trame.Conformance.Verdicts;
using Trame.Faults;

namespace Trame.Conformance.Steps;

/// <summary>For a rehearsal, which goes as far as it can without anyone.</summary>
internal sealed class NoAttendant : IAttendant
{
    public void Require(Phrase need) => throw Missing(need);

    public Task OperateAsync(string action, string? undoing) => throw Missing(Phrases.ToOperate.With(action));

    public Task<decimal> ReadAsync(string part) => throw Missing(Phrases.ToRead.With(part));

    public Task<bool> ShowsAsync(string part, string expected) => throw Missing(Phrases.ToRead.With(part));

    private static CaseEndedException Missing(Phrase need) => CaseEndedException.Inconclusive(Reasons.NoOperator.With(need));
}
