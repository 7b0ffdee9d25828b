namespace Trame.Language.Model;

internal sealed record RoleModel(string Name, string Doc);
