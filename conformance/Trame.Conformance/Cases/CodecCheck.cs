using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Cases;

/// <summary>Judges a generated codec.</summary>
/// <param name="Run">Throws a <see cref="CaseEndedException"/> unless the case passes, and may add notes to the list.</param>
internal sealed record CodecCheck(Action<List<Fault>> Run) : CaseBody
{
    public override Sender? UnderTest => null;
}
