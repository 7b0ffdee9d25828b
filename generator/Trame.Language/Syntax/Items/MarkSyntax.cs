namespace Trame.Language.Syntax;

internal sealed record MarkSyntax(Token Name) : ItemSyntax(Name.Span);
