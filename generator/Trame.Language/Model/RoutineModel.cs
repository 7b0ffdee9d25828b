namespace Trame.Language.Model;

internal sealed record RoutineModel(string Name, Seq<string> Parameters, Seq<BoundStep> Steps);
