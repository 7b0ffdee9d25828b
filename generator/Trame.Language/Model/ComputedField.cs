using Trame.Language.Operations;

namespace Trame.Language.Model;

/// <summary>A read-only field that a formula gives: a number, or true or false.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Doc">Its doc comment.</param>
/// <param name="Formula">Its value.</param>
/// <param name="Steps">How many operations it takes, with those of the computed fields that it reads.</param>
internal sealed record ComputedField(string Name, string Doc, BoundExpression Formula, int Steps)
{
    public bool IsFlag => Formula.Type.Kinds == ValueKinds.Flag;
}
