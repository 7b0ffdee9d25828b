namespace Trame.Language.Model;

/// <summary>A call of a routine.</summary>
internal sealed record BoundCall(string Routine, Seq<BoundExpression> Arguments, ExpressionType Type) : BoundExpression(Type)
{
    public override IEnumerable<BoundExpression> Parts => Arguments;
}
