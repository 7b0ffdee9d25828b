namespace Trame.Language.Operations;

/// <summary>One way to use an operation: what each operand can be, and what comes of them.</summary>
internal sealed record Signature(IReadOnlyList<ValueKinds> Operands, ValueKinds Result);
