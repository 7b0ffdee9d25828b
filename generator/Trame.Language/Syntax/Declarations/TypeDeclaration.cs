using Trame.Language.Model;

namespace Trame.Language.Syntax;

internal sealed record TypeDeclaration(Token Name, Layout Layout, List<ItemSyntax> Items) : Declaration(Name);
