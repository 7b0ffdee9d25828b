namespace Trame.Language.Model;

/// <summary>An expression of a formula or a scenario, with its names resolved and its type known.</summary>
internal abstract record BoundExpression(ExpressionType Type)
{
    /// <summary>The expressions directly inside it.</summary>
    public virtual IEnumerable<BoundExpression> Parts => [];

    /// <summary>The fields of its own message that it reads, from left to right.</summary>
    public virtual IEnumerable<BoundField> OwnFields => Parts.SelectMany(part => part.OwnFields);

    /// <summary>Whether it reads a secret field, or a field that is computed from one.</summary>
    public virtual bool ReadsSecret => Parts.Any(part => part.ReadsSecret);
}
