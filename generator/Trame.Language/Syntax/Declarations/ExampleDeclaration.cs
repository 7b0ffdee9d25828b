namespace Trame.Language.Syntax;

internal sealed record ExampleDeclaration(Token Name, Token Type, MessageExpression? Value, List<NamedValue> Lines) : Declaration(Name);
