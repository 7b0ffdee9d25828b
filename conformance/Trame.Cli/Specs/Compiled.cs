using Trame.Descriptors;

namespace Trame.Cli.Specs;

/// <summary>A spec's descriptor, or its mistakes.</summary>
internal sealed record Compiled(ProtocolDescriptor? Descriptor, IReadOnlyList<Mistake> Mistakes);
