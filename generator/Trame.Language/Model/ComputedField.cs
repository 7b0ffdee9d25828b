namespace Trame.Language.Model;

internal sealed record ComputedField(string Name, string Property, string Doc, Formula Formula);
