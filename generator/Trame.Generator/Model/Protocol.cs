namespace Trame.Generator.Model;

internal enum ConstantKind
{
    None,
    Number,
    Real,
    Flag,
    Text,
    Bytes,
    Duration,
    Date,
    Time,
    DateTime,
    List,

    /// <summary>The text is the enum's descriptor, and the one part is the member's value.</summary>
    Member,

    /// <summary>The text is the type's descriptor, and the parts are its fields' values.</summary>
    Message,

    /// <summary>The text is the type's descriptor.</summary>
    Type,
}

/// <summary>A value that a descriptor carries. Numbers are in invariant text, and times in ticks.</summary>
internal sealed record Constant(ConstantKind Kind, string Text = "", Seq<Constant> Parts = default);

internal sealed record SourceLine(string File, int Line, string Text);

internal sealed record ConstModel(string Identifier, string Doc, Constant Value);

/// <summary>A setting, whose kind is a name of the runtime's FieldKind.</summary>
internal sealed record SettingModel(string Name, string Doc, string Kind, string Default)
{
    public decimal? Min { get; init; }

    public decimal? Max { get; init; }

    public bool IsSecret { get; init; }

    public EnumRef? Enum { get; init; }

    public TypeRef? Message { get; init; }
}

internal sealed record RoleModel(string Name, string Identifier, string Doc);

/// <summary>A row of the table of rights. An operation that it does not mention has null for its roles.</summary>
internal sealed record RightModel(
    string Name,
    string Identifier,
    string Doc,
    string? Clause,
    Seq<RoleModel>? Readers,
    Seq<RoleModel>? Writers
)
{
    public bool IsCommon { get; init; }

    public bool AllowsJoker { get; init; }

    public Seq<(string Name, Constant Value)> Attributes { get; init; }
}

/// <summary>A command. An outcome that it does not have is null, and one that the procedure itself signals has no spellings.</summary>
internal sealed record CommandModel(string Name, string Identifier, string Doc, TypeModel Request, bool IsInline, string Effect)
{
    public string? Clause { get; init; }

    public TypeRef? Answer { get; init; }

    public Seq<string>? Done { get; init; }

    public Seq<string>? Refused { get; init; }

    public bool IsLenient { get; init; }

    public Constant? Timeout { get; init; }

    public Seq<(string Setting, string Member)> Unless { get; init; }

    public RightUse? Right { get; init; }
}

internal sealed record CarrierModel(TypeRef Frame, string Field);

internal sealed record ExampleLine(string Claim, string Bytes, SourceLine Source);

internal sealed record ExampleModel(string Name, string Doc, string? Clause, TypeRef Type, Constant Value, Seq<ExampleLine> Lines);

/// <summary>A step, pattern or expression, whose kind is a name of the runtime's ScriptKind.</summary>
internal sealed record Node(string Kind, Constant Value, Seq<Node> Children = default)
{
    public SourceLine? Source { get; init; }

    public string? Clause { get; init; }

    public Node? Within { get; init; }

    public static Node Named(string kind, string? name, params Node[] children) =>
        new(kind, name is null ? new(ConstantKind.None) : new(ConstantKind.Text, name), children.ToSeq());
}

internal sealed record ScenarioModel(string Name, string Doc, SourceLine Source, Seq<Node> Variables, Seq<Node> Options, Node Body);

internal sealed record RoutineModel(string Name, Seq<string> Parameters, Node Body);

/// <summary>All that a spec's descriptor, client, dispatcher and rights check are emitted from.</summary>
/// <param name="Codecs">Its types, each after those that it uses.</param>
/// <param name="Package">Its name in the spec.</param>
/// <param name="Prefix">What the names of its classes start with.</param>
/// <param name="Hash">The hash of its files.</param>
internal sealed record ProtocolModel(CodecsModel Codecs, string Package, string Prefix, string Hash)
{
    public string? Title { get; init; }

    /// <summary>Its types in the spec's order, then those that it imports.</summary>
    public Seq<TypeRef> VisibleTypes { get; init; }

    public Seq<ConstModel> Constants { get; init; }

    public Seq<SettingModel> Settings { get; init; }

    public Seq<RoleModel> Roles { get; init; }

    public Seq<RightModel> Rights { get; init; }

    public Seq<CommandModel> Commands { get; init; }

    public CarrierModel? RequestCarrier { get; init; }

    public CarrierModel? AnswerCarrier { get; init; }

    public bool HasCustomProcedure { get; init; }

    public Seq<(string Clause, string Reason)> Untested { get; init; }

    public Seq<ExampleModel> Examples { get; init; }

    public Seq<ScenarioModel> Scenarios { get; init; }

    public Seq<RoutineModel> Routines { get; init; }
}
