namespace Trame.Language.Model;

internal sealed record ExampleModel(string Name, string Doc, string? Clause, TypeRef Type, Constant Value, Seq<ExampleLine> Lines);
