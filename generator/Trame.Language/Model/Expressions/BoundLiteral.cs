namespace Trame.Language.Model;

/// <summary>A value that the spec spells out, or names as a constant or a member.</summary>
internal sealed record BoundLiteral(Constant Value, ExpressionType Type) : BoundExpression(Type)
{
    /// <summary>Whether it is a bare name that stands for itself, as a member's does where no enum is due.</summary>
    public bool IsWord { get; init; }
}
