namespace Trame.Language.Model;

/// <summary>What a setting holds.</summary>
internal enum SettingKind
{
    Number,
    Text,
    Duration,
    Enum,
    Message,
}
