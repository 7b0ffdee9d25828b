using Trame.Devices;

namespace Trame.Specs.Generique;

internal sealed class GeneriqueBehaviour() : BuiltInProtocol(GeneriqueProtocol.Descriptor)
{
    public override ISimulator CreateSimulator(Settings settings, TimeProvider time) => new SimulatedSign();
}
