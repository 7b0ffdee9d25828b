namespace Trame.Language.Syntax;

internal sealed record ReservedSyntax(TypeSyntax Type) : ItemSyntax(Type.Name.Span);
