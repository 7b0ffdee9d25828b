namespace Trame.Language.Syntax;

internal sealed record LetSyntax(Token Name, Expression Value, string Doc) : ItemSyntax(Name.Span);
