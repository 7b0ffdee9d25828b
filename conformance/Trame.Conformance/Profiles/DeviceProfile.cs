using System.Text.Json;
using Trame.Conformance.Formats;
using Trame.Conformance.Values;
using Trame.Descriptors;
using Trame.Text;

namespace Trame.Conformance.Profiles;

/// <summary>What a device is, how it is set up, and which cases it is known to fail.</summary>
public sealed record DeviceProfile
{
    internal const int Version = 1;

    private const long LargestFile = 4 * 1024 * 1024;

    /// <summary>Who makes it.</summary>
    public string Vendor { get; init; } = "";

    /// <summary>Its model.</summary>
    public string Model { get; init; } = "";

    /// <summary>The version of its firmware.</summary>
    public string Firmware { get; init; } = "";

    /// <summary>The specs that it implements: their names or paths.</summary>
    public IReadOnlyList<string> Specs { get; init; } = [];

    /// <summary>Settings, as a user would type them. One that is null keeps its default.</summary>
    public IReadOnlyList<KeyValuePair<string, string?>> Settings { get; init; } = [];

    /// <summary>The cases that it is known to fail.</summary>
    public IReadOnlyList<KnownFailure> KnownFailures { get; init; } = [];

    /// <summary>Reads a file.</summary>
    /// <exception cref="IOException">It cannot be read.</exception>
    /// <exception cref="FormatException">It is no profile. The message names the place and the cause.</exception>
    public static DeviceProfile Load(string path) => Parse(TextFile.Read(path, LargestFile), path);

    /// <summary>Reads a profile's JSON.</summary>
    /// <exception cref="FormatException">It is no profile. The message names the place and the cause.</exception>
    public static DeviceProfile Parse(string json, string name) => new ProfileReader(name).Read(json);

    /// <summary>A profile to fill in, with every setting of some protocols at its default. Secrets are left for the user to type.</summary>
    public static DeviceProfile Starter(IEnumerable<ProtocolDescriptor> protocols) =>
        new()
        {
            Specs = [.. protocols.Select(protocol => protocol.Name)],
            Settings = [.. protocols.SelectMany(DefaultsOf).DistinctBy(setting => setting.Key)],
        };

    /// <summary>The profile as JSON.</summary>
    public string ToJson() => Json.Write(WriteProperties);

    internal string? ReasonToFail(string id)
    {
        KnownFailure? found = KnownFailures.FirstOrDefault(known => IdPattern.MatchesWhole(id, known.Id));
        return found is null ? null : VisibleText.Of(found.Reason);
    }

    private static IEnumerable<KeyValuePair<string, string?>> DefaultsOf(ProtocolDescriptor protocol)
    {
        var defaults = new Settings(protocol);
        foreach (FieldDescriptor setting in protocol.Settings)
        {
            yield return KeyValuePair.Create(setting.Name, setting.HoldsSecret ? null : SettingText.Of(defaults, setting));
        }
    }

    private static void WriteKnownFailure(Utf8JsonWriter json, KnownFailure known)
    {
        json.WriteString("id", known.Id);
        json.WriteString("reason", known.Reason);
    }

    private void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteNumber("version", Version);
        json.WriteString("vendor", Vendor);
        json.WriteString("model", Model);
        json.WriteString("firmware", Firmware);
        json.WriteStrings("specs", Specs);
        json.WriteStartObject("settings");
        foreach ((string name, string? value) in Settings)
        {
            json.WriteString(name, value);
        }

        json.WriteEndObject();
        json.WriteObjects("known_failures", KnownFailures, WriteKnownFailure);
    }
}
