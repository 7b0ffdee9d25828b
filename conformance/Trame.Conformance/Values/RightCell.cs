using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Conformance;

/// <summary>One cell of a protocol's table of rights.</summary>
public sealed record RightCell(RightDescriptor Right, string Role, Operation Operation, bool IsAllowed)
{
    /// <summary>Null where the right has no such operation.</summary>
    internal static RightCell? Of(RightDescriptor right, string role, Operation operation)
    {
        IReadOnlyList<string>? granted = operation == Operation.Read ? right.Readers : right.Writers;
        return granted is null ? null : new RightCell(right, role, operation, granted.Contains(role));
    }

    /// <summary>Every cell that applies: each right, to read and to write, for each role.</summary>
    internal static IEnumerable<RightCell> AllOf(ProtocolDescriptor protocol)
    {
        IEnumerable<RightCell?> cells =
            from right in protocol.Rights
            from operation in new[] { Operation.Read, Operation.Write }
            from role in protocol.Roles
            select Of(right, role, operation);
        return cells.OfType<RightCell>();
    }
}
