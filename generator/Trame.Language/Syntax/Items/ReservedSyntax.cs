namespace Trame.Language.Syntax;

/// <summary><c>reserved(2)</c>, which is written like a type.</summary>
internal sealed record ReservedSyntax(TypeSyntax Type) : ItemSyntax(Type.Name.Span);
