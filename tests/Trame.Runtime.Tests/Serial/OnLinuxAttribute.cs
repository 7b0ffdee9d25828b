using Trame.Testing;

namespace Trame.Runtime.Tests.Serial;

internal sealed class OnLinuxAttribute : FactAttribute
{
    public OnLinuxAttribute() => Skip = PseudoTerminal.IsSupported ? null : "Needs Linux pseudo-terminals.";
}
