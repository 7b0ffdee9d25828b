namespace Trame.Generator.Model;

internal sealed record RoleModel(string Name, string Identifier, string Doc);
