using Trame.Language.Model;

namespace Trame.Language.Syntax;

/// <summary>A <c>message</c>, a <c>frame</c> or a list of <c>words</c>.</summary>
internal sealed record TypeDeclaration(Token Name, Layout Layout, IReadOnlyList<ItemSyntax> Items) : Declaration(Name);
