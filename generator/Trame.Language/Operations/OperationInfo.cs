namespace Trame.Language.Operations;

/// <summary>A row of <see cref="OperationTable"/>.</summary>
/// <param name="Operation">What it does.</param>
/// <param name="Name">Its name in specs and in generated scenarios, which is kept for good.</param>
/// <param name="Form">How it is written.</param>
/// <param name="Signatures">The ways to use it. All have the same number of operands.</param>
internal sealed record OperationInfo(Operation Operation, string Name, OperationForm Form, IReadOnlyList<Signature> Signatures)
{
    /// <summary>For an operator between two operands: the higher, the tighter it binds. Otherwise 0.</summary>
    public int Precedence { get; init; }

    /// <summary>Whether an absent operand makes the result absent, or a test false, and is no mistake.</summary>
    public bool SpreadsAbsence { get; init; }

    /// <summary>Whether it needs a run, or more time or memory than a decoder may take.</summary>
    public bool IsForScenariosOnly { get; init; }

    public int Arity => Signatures[0].Operands.Count;

    public bool IsTest => Signatures.All(signature => signature.Result == ValueKinds.Flag);

    /// <summary>Whether it computes with numbers or times, or orders them, and so has nothing to do with text.</summary>
    public bool Reckons => Signatures.All(signature => !signature.Operands[0].HasFlag(ValueKinds.Text));

    /// <summary>Whether an absent value as this operand settles the result, whatever the other operands are.</summary>
    public bool StopsAtAbsent(int operand) =>
        SpreadsAbsence && !Signatures.Any(signature => signature.Operands[operand].HasFlag(ValueKinds.Absent));
}
