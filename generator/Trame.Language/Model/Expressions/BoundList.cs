namespace Trame.Language.Model;

internal sealed record BoundList(Seq<BoundExpression> Elements, ExpressionType Type) : BoundExpression(Type)
{
    public override IEnumerable<BoundExpression> Parts => Elements;
}
