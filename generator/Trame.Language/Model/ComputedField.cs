namespace Trame.Language.Model;

internal sealed record ComputedField(string Name, string Doc, Formula Formula);
