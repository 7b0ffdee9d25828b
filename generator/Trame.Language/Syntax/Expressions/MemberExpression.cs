namespace Trame.Language.Syntax;

/// <summary><c>target.member</c></summary>
internal sealed record MemberExpression(Expression Target, Token Member) : Expression(Target.Span.To(Member.Span))
{
    public override int Height { get; } = Above([Target]);
}
