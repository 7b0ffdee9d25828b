namespace Trame.Language.Syntax;

/// <summary>A <c>{hole}</c> in a scenario's string.</summary>
internal sealed record HoleExpression(Expression Inner) : Expression(Inner.Span)
{
    public override int Height { get; } = Above([Inner]);
}
