namespace Trame.Language.Operations;

/// <summary>A row of <see cref="OperationTable"/>.</summary>
internal sealed record OperationInfo(Operation Operation, string Name)
{
    /// <summary>For an operator between its operands: the higher, the tighter it binds. Otherwise 0.</summary>
    public int Precedence { get; init; }
}
