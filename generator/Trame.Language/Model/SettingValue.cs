namespace Trame.Language.Model;

/// <summary>One member of a setting's enum, such as a model of the device.</summary>
internal sealed record SettingValue(string Setting, string Member);
