namespace Trame.Language.Model;

internal sealed record ConstModel(string Identifier, string Doc, Constant Value);
