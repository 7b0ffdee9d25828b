namespace Trame.Language.Syntax;

/// <summary><c>checksum xor(range) as u8</c></summary>
internal sealed record ChecksumSyntax(Token Keyword, TypeSyntax Algorithm, TypeSyntax Type) : ItemSyntax(Keyword.Span);
