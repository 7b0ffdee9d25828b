namespace Trame.Language.Model;

/// <summary>What a setting holds.</summary>
internal enum SettingKind
{
    Number,
    Text,
    Duration,

    /// <summary>Only a state is one.</summary>
    Flag,
    Enum,
    Message,

    /// <summary>Its type has a mistake. Only a partial model has such a setting.</summary>
    Broken,
}
