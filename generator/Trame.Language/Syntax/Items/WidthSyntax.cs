namespace Trame.Language.Syntax;

/// <summary><c>width name = 5 | 6</c></summary>
internal sealed record WidthSyntax(Token Name, Expression Widths, string Doc) : ItemSyntax(Name.Span);
