namespace Trame.Language.Model;

/// <summary>Something that a step expects of the other side.</summary>
internal abstract record BoundPattern
{
    /// <summary>What <c>as name</c> gets when it matches.</summary>
    public ExpressionType Captures => this is ValuePattern { Value: BoundMessage message } ? message.Type : ExpressionType.Text;
}
