namespace Trame.Language.Binding;

/// <summary>What a name stands for.</summary>
internal enum SymbolKind
{
    File,
    Type,
    Enum,
    EnumMember,
    Field,
    Mark,
    Width,
    Constant,
    Setting,
    Role,
    Right,
    Attribute,
    Command,
    Example,
    Scenario,
    Routine,
    Parameter,
    Variable,
}
