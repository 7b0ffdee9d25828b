namespace Trame.Language.Syntax;

internal sealed record WidthSyntax(Token Name, Expression Widths, string Doc) : ItemSyntax(Name.Span);
