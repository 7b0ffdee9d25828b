namespace Trame.Language.Syntax;

/// <summary><c>package acme.scale;</c> or <c>part of acme.scale;</c></summary>
internal sealed record PackageSyntax(IReadOnlyList<Token> Parts, bool IsPart) : SyntaxNode
{
    /// <summary>The dotted name as one token, which is not in the tree.</summary>
    public Token Name { get; } = Join(Parts);

    private static Token Join(IReadOnlyList<Token> parts)
    {
        string name = string.Join(".", parts.Select(part => part.Text));
        return new Token(TokenKind.Name, name, parts[0].Span.To(parts[parts.Count - 1].Span));
    }
}
