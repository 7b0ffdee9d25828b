namespace Trame.Language.Syntax;

internal sealed record MemberExpression(Expression Target, Token Member) : Expression(Target.Span.To(Member.Span))
{
    public override int Height { get; } = Above([Target]);
}
