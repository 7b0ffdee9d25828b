namespace Trame.Language.Syntax;

internal sealed record EnumDeclaration(Token Name, TypeSyntax? Base, List<MemberSyntax> Members, bool IsBroken) : Declaration(Name);
