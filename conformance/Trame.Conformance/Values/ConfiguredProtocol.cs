using Trame.Descriptors;

namespace Trame.Conformance.Values;

/// <summary>A protocol, with the settings that describe one installation of it.</summary>
internal sealed record ConfiguredProtocol(Protocol Protocol, Settings Settings)
{
    public ProtocolDescriptor Descriptor => Protocol.Descriptor;
}
