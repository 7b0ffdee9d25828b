using Trame.Conformance;
using Trame.Conformance.Profiles;
using Trame.Conformance.Recordings;
using Trame.Specs;
using Trame.Text;

namespace Trame.Cli.Specs;

/// <summary>Gives each protocol of a run its settings: a recording's, then the profile's, then those of the command line.</summary>
internal static class SuiteSettings
{
    public static List<ConformanceSuite> Apply(
        List<Protocol> protocols,
        string[]? assignments,
        DeviceProfile? profile = null,
        DialogueRecording? recording = null
    )
    {
        List<KeyValuePair<string, string>> given =
        [
            .. (assignments ?? []).Select(assignment =>
                assignment.Split('=', 2) is [{ Length: > 0 } key, var value]
                    ? KeyValuePair.Create(key, PlainText.Of(value))
                    : throw ToolException.Usage("--set takes KEY=VALUE.")
            ),
        ];
        List<string> known = [.. protocols.SelectMany(NamesOf).Distinct()];
        given.ForEach(setting => RequireKnown(setting.Key, known, "Unknown setting"));

        // A profile may also describe specs that this run leaves out.
        IEnumerable<string> ofProfile = known.Concat(
            (profile?.Specs ?? []).Select(BuiltInProtocols.Find).OfType<Protocol>().SelectMany(NamesOf)
        );
        profile?.Settings.ToList().ForEach(setting => RequireKnown(setting.Key, [.. ofProfile], "The profile has the unknown setting"));
        IEnumerable<KeyValuePair<string, string>> fromProfile = profile
            ?.Settings.Where(setting => setting.Value is not null)
            .Select(setting => KeyValuePair.Create(setting.Key, setting.Value ?? ""))
            ?? [];

        return
        [
            .. protocols.Select(protocol =>
                ToolException.Guard(ExitCode.Usage, () =>
                    new ConformanceSuite(
                        protocol,
                        (recording?.SettingsOf(protocol.Descriptor.Name) ?? [])
                            .Concat(fromProfile)
                            .Concat(given)
                            .Aggregate(new Settings(protocol.Descriptor), (settings, setting) =>
                                settings.Has(setting.Key) ? settings.With(setting.Key, setting.Value) : settings
                            )
                    )
                )
            ),
        ];
    }

    private static IEnumerable<string> NamesOf(Protocol protocol) => protocol.Descriptor.Settings.Select(setting => setting.Name);

    private static void RequireKnown(string key, List<string> known, string complaint)
    {
        if (!known.Contains(key))
        {
            throw ToolException.Usage(
                $"{complaint} '{key}'.{(Spelling.Suggest(key, known) is { Length: > 0 } near ? near : " 'trame list SPEC' shows the settings.")}"
            );
        }
    }
}
