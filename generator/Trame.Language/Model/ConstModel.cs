namespace Trame.Language.Model;

internal sealed record ConstModel(string Name, string Doc, Constant Value);
