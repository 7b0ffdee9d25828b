namespace Trame.Language.Syntax;

/// <summary><c>enum Name : type { members }</c></summary>
internal sealed record EnumDeclaration(Token Name, TypeSyntax? Base, IReadOnlyList<MemberSyntax> Members) : Declaration(Name);
