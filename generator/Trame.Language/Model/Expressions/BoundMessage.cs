namespace Trame.Language.Model;

/// <summary>A message with some fields given. As a pattern, any message that has those values.</summary>
internal sealed record BoundMessage(TypeRef Message, Seq<NamedExpression> Fields) : BoundExpression(ExpressionType.MessageOf(Message))
{
    public override IEnumerable<BoundExpression> Parts => Fields.Select(given => given.Value);
}
