namespace Trame.Generator.Syntax;

internal sealed record ReservedSyntax(TypeSyntax Type) : ItemSyntax(Type.Name.Place);
