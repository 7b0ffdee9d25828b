namespace Trame.Language.Syntax;

/// <summary><c>delivery { name = value; }</c>. Its name is its keyword.</summary>
internal sealed record DeliveryDeclaration(Token Name, IReadOnlyList<DeliveryLineSyntax> Lines) : Declaration(Name);
