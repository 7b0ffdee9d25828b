using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <summary>Bytes written side by side, or the pieces of a string with <c>{holes}</c>.</summary>
internal sealed record JoinExpression(SourceSpan Span, IReadOnlyList<Expression> Parts) : Expression(Span)
{
    public override int Height { get; } = Above(Parts);
}
