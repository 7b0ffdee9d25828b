namespace Trame.Language.Model;

/// <summary>A field of a message, or a fact of a cell of the rights.</summary>
/// <param name="Target">What has the field, or null for the message whose formula this is.</param>
/// <param name="Name">The field.</param>
/// <param name="Type">Its type.</param>
internal sealed record BoundField(BoundExpression? Target, string Name, ExpressionType Type) : BoundExpression(Type)
{
    /// <summary>In a formula: how the field is written, or null for a computed one.</summary>
    public Codec? Codec { get; init; }

    public Presence Presence { get; init; }

    public bool IsSecret { get; init; }

    public override IEnumerable<BoundExpression> Parts => Target is null ? [] : [Target];

    public override bool ReadsSecret => IsSecret;

    public override IEnumerable<BoundField> OwnFields => Target is null ? [this] : Target.OwnFields;
}
