namespace Trame.Language.Model;

/// <summary>Something that a step expects of the other side.</summary>
internal abstract record BoundPattern
{
    /// <summary>What <c>as name</c> gets when it matches.</summary>
    public ExpressionType Captures =>
        this switch
        {
            ValuePattern { Value: BoundMessage message } => message.Type,
            EventPattern unasked => unasked.Message.Type,
            _ => ExpressionType.Text,
        };
}
