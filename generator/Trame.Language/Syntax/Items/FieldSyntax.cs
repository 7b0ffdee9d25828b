namespace Trame.Language.Syntax;

internal sealed record FieldSyntax(Token Name, TypeSyntax Type, string Doc) : ItemSyntax(Name.Span)
{
    /// <summary><c>optional</c> or <c>repeated</c>.</summary>
    public Token? Modifier { get; init; }

    public Expression? Count { get; init; }

    public Expression? Prefix { get; init; }

    public Expression? Suffix { get; init; }
}
