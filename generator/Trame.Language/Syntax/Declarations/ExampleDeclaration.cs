namespace Trame.Language.Syntax;

/// <summary><c>example name { Type { fields } wire "bytes"; }</c>. Only one with a mistake has no type.</summary>
internal sealed record ExampleDeclaration(Token Name, Token? Type, MessageExpression? Value, IReadOnlyList<ClaimSyntax> Claims)
    : Declaration(Name);
