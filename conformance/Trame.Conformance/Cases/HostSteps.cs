using Trame.Conformance.Verdicts;
using Trame.Descriptors;

namespace Trame.Conformance.Cases;

/// <summary>Steps in which the kit plays the host, and so judges a device.</summary>
/// <param name="RunAsync">Throws a <see cref="CaseEndedException"/> to end the case otherwise than with a pass.</param>
internal sealed record HostSteps(Func<IHostSession, Task> RunAsync) : CaseBody
{
    public override Sender? UnderTest => Sender.Device;
}
