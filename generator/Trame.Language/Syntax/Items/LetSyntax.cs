namespace Trame.Language.Syntax;

/// <summary><c>let name = formula</c></summary>
internal sealed record LetSyntax(Token Name, Expression Value, string Doc) : ItemSyntax(Name.Span);
