namespace Trame.Language.Syntax;

/// <summary><c>repeated(1..4) "prefix" type name "suffix"</c>, of which only the type and the name are needed.</summary>
internal sealed record FieldSyntax(Token Name, TypeSyntax Type, string Doc) : ItemSyntax(Name.Span)
{
    /// <summary>If there is one, it is the field's first token.</summary>
    public FieldModifier Modifier { get; init; }

    public Expression? Count { get; init; }

    public Expression? Prefix { get; init; }

    public Expression? Suffix { get; init; }
}
