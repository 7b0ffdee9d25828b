using Trame.Descriptors;

namespace Trame.Cli.Specs;

/// <summary>What is wrong with a spec, and its descriptor unless that is more than warnings.</summary>
internal sealed record Compiled(ProtocolDescriptor? Descriptor, IReadOnlyList<Mistake> Mistakes);
