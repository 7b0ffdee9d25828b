using Trame.Conformance.Scripting;
using Trame.Descriptors;

namespace Trame.Conformance;

/// <summary>Settings as a user would type them.</summary>
internal static class SettingText
{
    public static string Of(Settings settings, FieldDescriptor setting) =>
        settings[setting.Name] is EnumMember member ? member.Name.ToLowerInvariant() : ScriptValues.Typed(settings[setting.Name]);

    /// <summary>The settings that a report shows: those with a value, secrets masked.</summary>
    public static IEnumerable<(string Name, string Value)> Shown(Settings settings)
    {
        var secrets = new Trame.Privacy.Secrets(settings);
        return settings
            .Protocol.Settings.Select(setting =>
                (setting.Name, Value: setting.IsSecret ? FieldText.Mask : secrets.Mask(ScriptValues.Text(settings[setting.Name])))
            )
            .Where(setting => setting.Value.Length > 0);
    }
}
