namespace Trame.Language.Syntax;

/// <summary><c>mark name</c>: a place that a range can start or end at.</summary>
internal sealed record MarkSyntax(Token Name) : ItemSyntax(Name.Span);
