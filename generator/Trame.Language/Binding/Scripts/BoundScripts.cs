using Trame.Language.Model;

namespace Trame.Language.Binding.Scripts;

internal sealed record BoundScripts(
    Seq<ScenarioModel> Scenarios,
    Seq<RoutineModel> Routines,
    Seq<HandlerModel> Handlers,
    string? Prerequisite
);
