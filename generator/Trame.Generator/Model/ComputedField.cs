namespace Trame.Generator.Model;

internal sealed record ComputedField(string Name, string Property, string Doc, Formula Formula);
