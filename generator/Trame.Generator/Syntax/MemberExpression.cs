namespace Trame.Generator.Syntax;

internal sealed record MemberExpression(Expression Target, Token Member) : Expression(Target.Place.To(Member.Place))
{
    public override int Height { get; } = Above([Target]);
}
