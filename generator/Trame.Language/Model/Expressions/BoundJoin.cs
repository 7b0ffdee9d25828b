namespace Trame.Language.Model;

/// <summary>Bytes side by side, or a text with holes.</summary>
internal sealed record BoundJoin(Seq<BoundExpression> Pieces) : BoundExpression(ExpressionType.Text)
{
    public override IEnumerable<BoundExpression> Parts => Pieces;
}
