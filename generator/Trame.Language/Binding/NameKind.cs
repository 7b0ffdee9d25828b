namespace Trame.Language.Binding;

/// <summary>What a name stands for.</summary>
internal enum NameKind
{
    Package,
    Message,
    Field,
    Enum,
    EnumMember,
    Constant,
    Setting,
    Role,
    Right,
    RightProperty,
    Command,
    Example,
    Scenario,
    Routine,
}
