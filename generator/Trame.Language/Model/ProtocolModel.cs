namespace Trame.Language.Model;

/// <summary>All that a spec's descriptor, client, dispatcher and rights check are emitted from.</summary>
/// <param name="Codecs">Its types, each after those that it uses.</param>
/// <param name="Package">Its name in the spec.</param>
/// <param name="Hash">The hash of its files.</param>
internal sealed record ProtocolModel(CodecsModel Codecs, string Package, string Hash)
{
    public string? Title { get; init; }

    public string DisplayName => Title ?? Package;

    /// <summary>Its types in the spec's order, then those that it imports.</summary>
    public Seq<TypeRef> VisibleTypes { get; init; }

    public Seq<ConstModel> Constants { get; init; }

    public Seq<SettingModel> Settings { get; init; }

    public Seq<SettingModel> State { get; init; }

    public Seq<RoleModel> Roles { get; init; }

    public Seq<RightModel> Rights { get; init; }

    public Seq<CommandModel> Commands { get; init; }

    public CarrierModel? RequestCarrier { get; init; }

    public CarrierModel? AnswerCarrier { get; init; }

    public DeliveryModel? Delivery { get; init; }

    /// <summary>The settings that the procedure needs, such as an address.</summary>
    public Seq<SettingModel> Addressing { get; init; }

    public bool MayEcho { get; init; }

    public bool HasCustomProcedure { get; init; }

    /// <summary>What every case but a probe needs, if anything.</summary>
    public string? Prerequisite { get; init; }

    public Seq<ClauseTitle> ClauseTitles { get; init; }

    public Seq<UntestedRule> Untested { get; init; }

    public Seq<ExampleModel> Examples { get; init; }

    public Seq<ScenarioModel> Scenarios { get; init; }

    public Seq<RoutineModel> Routines { get; init; }

    public Seq<HandlerModel> Handlers { get; init; }
}
