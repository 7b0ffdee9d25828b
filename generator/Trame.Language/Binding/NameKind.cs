namespace Trame.Language.Binding;

/// <summary>What a name stands for.</summary>
internal enum NameKind
{
    /// <summary>A file, which an import or an include names.</summary>
    File,
    Package,
    Message,

    /// <summary>A field, also one that a <c>let</c> or a <c>width</c> declares.</summary>
    Field,
    Oneof,
    Mark,
    Enum,
    EnumMember,
    Constant,

    /// <summary>A setting, or a state.</summary>
    Setting,
    Role,
    Right,
    RightProperty,
    Command,
    Example,
    Scenario,
    Routine,
    Parameter,
    Variable,
}
