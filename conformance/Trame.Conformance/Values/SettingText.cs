using Trame.Descriptors;
using Trame.Privacy;

namespace Trame.Conformance.Values;

/// <summary>Settings as a user would type them.</summary>
internal static class SettingText
{
    public static string Of(Settings settings, FieldDescriptor setting)
    {
        object? value = settings[setting.Name];
        return value is EnumMember member ? member.Name.ToLowerInvariant() : ScriptValues.Typed(value);
    }

    /// <summary>The settings that a report shows: those with a value, secrets masked.</summary>
    public static IEnumerable<(string Name, string Value)> Shown(Settings settings)
    {
        var secrets = new Secrets(settings);
        foreach (FieldDescriptor setting in settings.Protocol.Settings)
        {
            string value = setting.IsSecret ? FieldText.Mask : secrets.Mask(ScriptValues.Text(settings[setting.Name]));
            if (value.Length > 0)
            {
                yield return (setting.Name, value);
            }
        }
    }
}
