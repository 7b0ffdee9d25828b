using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Conformance;

/// <summary>One cell of a protocol's table of rights.</summary>
public sealed record RightCell(RightDescriptor Right, string Role, Operation Operation, bool IsAllowed);
