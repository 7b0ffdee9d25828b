using Trame.Cli.Errors;
using Trame.Conformance;
using Trame.Conformance.Formats;
using Trame.Conformance.Profiles;
using Trame.Conformance.Recordings;
using Trame.Specs;
using Trame.Text;
using Setting = System.Collections.Generic.KeyValuePair<string, string>;

namespace Trame.Cli.Specs;

/// <summary>Gives each protocol of a run its settings: a recording's, then the profile's, then those of the command line.</summary>
internal static class SuiteSettings
{
    /// <summary>The suite of one SPEC argument, with the settings of the command line.</summary>
    public static ConformanceSuite Load(string spec, string[]? assignments) => Apply([SpecLoader.Load(spec)], assignments)[0];

    public static List<ConformanceSuite> Apply(
        List<Protocol> protocols,
        string[]? assignments,
        DeviceProfile? profile = null,
        DialogueRecording? recording = null
    )
    {
        List<Setting> given = [.. (assignments ?? []).Select(Parse)];
        // A state that is a list may also be given from a place on, as in registers.40.
        IEnumerable<string> keys = given.Select(setting => setting.Key).Concat(profile?.Settings.Select(setting => setting.Key) ?? []);
        IEnumerable<string> places = keys.Where(key => protocols.Exists(protocol => protocol.Descriptor.PlaceInState(key) is not null));
        List<string> known = [.. protocols.SelectMany(NamesOf).Union(places)];
        given.ForEach(setting => RequireKnown(setting.Key, known, "Unknown setting"));
        List<Setting> ofProfile = profile is null ? [] : SettingsOf(profile, known);

        var suites = new List<ConformanceSuite>();
        foreach (Protocol protocol in protocols)
        {
            IReadOnlyList<Setting> recorded = recording?.SettingsOf(protocol.Descriptor.Name) ?? [];
            suites.Add(ToolException.Guard(ExitCode.Usage, () => SuiteOf(protocol, [.. recorded, .. ofProfile, .. given])));
        }

        return suites;
    }

    private static Setting Parse(string assignment) =>
        assignment.Split('=', 2) is [{ Length: > 0 } key, var value]
            ? new Setting(key, PlainText.Of(value))
            : throw ToolException.Usage("--set takes KEY=VALUE.");

    private static List<Setting> SettingsOf(DeviceProfile profile, List<string> knownInRun)
    {
        // A profile may also describe specs that this run leaves out.
        IEnumerable<Protocol> described = profile.Specs.Select(BuiltInProtocols.Find).OfType<Protocol>();
        List<string> known = [.. knownInRun, .. described.SelectMany(NamesOf)];
        var settings = new List<Setting>();
        foreach ((string key, string? value) in profile.Settings)
        {
            RequireKnown(key, known, "The profile has the unknown setting");
            if (value is not null)
            {
                settings.Add(new Setting(key, value));
            }
        }

        return settings;
    }

    /// <summary>A setting that the protocol lacks is another's of the same run.</summary>
    private static ConformanceSuite SuiteOf(Protocol protocol, List<Setting> inOrder)
    {
        var settings = new Settings(protocol.Descriptor);
        foreach ((string key, string value) in inOrder)
        {
            settings = settings.Has(key) ? settings.With(key, value) : settings;
        }

        return new ConformanceSuite(protocol, settings);
    }

    private static IEnumerable<string> NamesOf(Protocol protocol) =>
        protocol.Descriptor.Settings.Concat(protocol.Descriptor.State).Select(setting => setting.Name);

    private static void RequireKnown(string key, List<string> known, string complaint)
    {
        if (!known.Contains(key))
        {
            string nearMatch = Spelling.Suggest(key, known);
            string hint = nearMatch.Length > 0 ? nearMatch : " 'trame list SPEC' shows the settings.";
            throw ToolException.Usage($"{complaint} '{key}'.{hint}");
        }
    }
}
