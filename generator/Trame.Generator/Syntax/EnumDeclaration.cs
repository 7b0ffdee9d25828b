namespace Trame.Generator.Syntax;

internal sealed record EnumDeclaration(Token Name, TypeSyntax? Base, List<MemberSyntax> Members, bool IsBroken) : Declaration(Name);
