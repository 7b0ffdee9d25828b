namespace Trame.Language.Syntax;

/// <summary><c>checksum xor(range) as u8</c></summary>
internal sealed record ChecksumSyntax(Token Keyword, TypeSyntax Algorithm, TypeSyntax Type) : ItemSyntax(Keyword.Span)
{
    public bool IsOptional { get; init; }

    /// <summary>The bytes before an optional one, which are absent when it is.</summary>
    public Expression? Prefix { get; init; }
}
