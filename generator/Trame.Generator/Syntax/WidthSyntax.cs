namespace Trame.Generator.Syntax;

internal sealed record WidthSyntax(Token Name, Expression Widths, string Doc) : ItemSyntax(Name.Place);
