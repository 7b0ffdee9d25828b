using Trame.Language.Model;

namespace Trame.Generator.Emit.Cases;

/// <summary>What the cases file is emitted from: all of a spec's model that holds line numbers.</summary>
internal sealed record CasesInput(
    Seq<ExampleModel> Examples,
    Seq<ScenarioModel> Scenarios,
    Seq<RoutineModel> Routines,
    Seq<HandlerModel> Handlers
)
{
    public bool IsEmpty => Examples.Count == 0 && Scenarios.Count == 0 && Routines.Count == 0 && Handlers.Count == 0;

    public static CasesInput Of(ProtocolModel model) => new(model.Examples, model.Scenarios, model.Routines, model.Handlers);

    public static ProtocolModel RemoveFrom(ProtocolModel model) =>
        model with
        {
            Examples = default,
            Scenarios = default,
            Routines = default,
            Handlers = default,
        };
}
