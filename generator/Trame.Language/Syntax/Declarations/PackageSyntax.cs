namespace Trame.Language.Syntax;

/// <summary><c>package acme.scale;</c> or <c>part of acme.scale;</c></summary>
internal sealed record PackageSyntax(IReadOnlyList<Token> Parts, bool IsPart) : SyntaxNode
{
    /// <summary>For a part that several specs include: the packages after the first, each as its dotted parts.</summary>
    public IReadOnlyList<IReadOnlyList<Token>> Others { get; init; } = [];

    /// <summary>The name of each package that it gives.</summary>
    public IEnumerable<Token> Names => Others.Select(Join).Prepend(Name);

    /// <summary>The dotted name as one token, which is not in the tree.</summary>
    public Token Name { get; } = Join(Parts);

    private static Token Join(IReadOnlyList<Token> parts)
    {
        string name = string.Join(".", parts.Select(part => part.Text));
        return new Token(TokenKind.Name, name, parts[0].Span.To(parts[parts.Count - 1].Span));
    }
}
