namespace Trame.Language.Model;

/// <summary>An expression of a formula or a scenario, with its names resolved and its type known.</summary>
internal abstract record BoundExpression(ExpressionType Type)
{
    /// <summary>The expressions directly inside it.</summary>
    public virtual IEnumerable<BoundExpression> Parts => [];

    /// <summary>Whether it reads a secret field, or a field that is computed from one.</summary>
    public virtual bool ReadsSecret => Parts.Any(part => part.ReadsSecret);
}
