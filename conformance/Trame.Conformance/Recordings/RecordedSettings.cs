using Trame.Conformance.Values;
using Trame.Descriptors;
using Trame.Privacy;
using Trame.Text;

namespace Trame.Conformance.Recordings;

/// <summary>The settings that a recording keeps: those that differ from their defaults and hold no secret.</summary>
internal static class RecordedSettings
{
    public static IEnumerable<KeyValuePair<string, string>> Of(Settings settings)
    {
        var defaults = new Settings(settings.Protocol);
        foreach (FieldDescriptor setting in settings.Protocol.Settings.Where(setting => !setting.HoldsSecret))
        {
            string value = SettingText.Of(settings, setting);
            if (value != SettingText.Of(defaults, setting))
            {
                yield return KeyValuePair.Create(setting.Name, Placeholders.Write(Notation.Parse(value), []));
            }
        }
    }
}
