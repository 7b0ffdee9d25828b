using Trame.Descriptors;

namespace Trame.Specs;

/// <summary>A protocol that ships with Trame.</summary>
internal abstract class BuiltInProtocol(ProtocolDescriptor descriptor) : Protocol(descriptor)
{
    public sealed override bool IsBuiltIn => true;
}
