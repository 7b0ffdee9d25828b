namespace Trame.Generator.Syntax;

/// <summary>A type with its arguments: <c>digits(6, pad = ' ')</c>.</summary>
internal sealed record TypeSyntax(Token Name, List<Expression> Arguments, List<NamedValue> Named);

/// <summary>A line of a layout.</summary>
internal abstract record ItemSyntax(Place Place)
{
    public List<NamedValue> Options { get; init; } = [];
}

internal sealed record LiteralSyntax(Expression Spellings, bool IsTrailer) : ItemSyntax(Spellings.Place);

internal sealed record FieldSyntax(Token Name, TypeSyntax Type, string Doc) : ItemSyntax(Name.Place)
{
    /// <summary><c>optional</c> or <c>repeated</c>.</summary>
    public Token? Modifier { get; init; }

    public Expression? Count { get; init; }

    public Expression? Prefix { get; init; }

    public Expression? Suffix { get; init; }
}

internal sealed record MarkSyntax(Token Name) : ItemSyntax(Name.Place);

internal sealed record ReservedSyntax(TypeSyntax Type) : ItemSyntax(Type.Name.Place);

internal sealed record LengthSyntax(Token Keyword, TypeSyntax Type, Expression Range) : ItemSyntax(Keyword.Place);

internal sealed record ChecksumSyntax(Token Keyword, TypeSyntax Algorithm, TypeSyntax Type) : ItemSyntax(Keyword.Place);

internal sealed record WidthSyntax(Token Name, Expression Widths, string Doc) : ItemSyntax(Name.Place);

internal sealed record LetSyntax(Token Name, Expression Value, string Doc) : ItemSyntax(Name.Place);

internal sealed record RequireSyntax(Expression Condition) : ItemSyntax(Condition.Place);

internal sealed record OneofSyntax(Token Keyword, Token? Name, List<ItemSyntax> Items) : ItemSyntax(Keyword.Place);

internal sealed record BitsSyntax(Token Keyword, TypeSyntax Carrier, List<ItemSyntax> Items) : ItemSyntax(Keyword.Place);

/// <summary><c>encoded hex</c> when it has no escapes, otherwise <c>encoded escaped(…)</c>.</summary>
internal sealed record EncodedSyntax(Token Keyword, List<(Expression Byte, Expression Pair)> Escapes, List<ItemSyntax> Items)
    : ItemSyntax(Keyword.Place);

/// <summary>An item that could not be parsed, and has been reported.</summary>
internal sealed record BrokenSyntax(Place Place) : ItemSyntax(Place);
