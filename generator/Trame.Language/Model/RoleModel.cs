namespace Trame.Language.Model;

internal sealed record RoleModel(string Name, string Identifier, string Doc);
