using System.Text.Json;
using Trame.Conformance.Formats;
using Trame.Text;

namespace Trame.Conformance.Profiles;

/// <summary>Reads a profile's JSON. It takes comments and trailing commas, and refuses a key that it does not know.</summary>
internal sealed class ProfileReader(string name)
{
    private const int LongestId = 500;

    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
    private static readonly string[] ProfileKeys =
    [
        "version",
        "vendor",
        "model",
        "firmware",
        "specs",
        "settings",
        "known_failures",
        "$schema",
    ];

    public DeviceProfile Read(string json)
    {
        using JsonDocument document = Parse(json);
        JsonElement root = Expect(document.RootElement, JsonValueKind.Object, "the profile");

        // The version comes first: a later one may have keys that this one would call unknown.
        CheckVersion(root);
        Dictionary<string, JsonElement> keys = Keys(root, "the profile", ProfileKeys);
        return new DeviceProfile
        {
            Vendor = Text(keys, "vendor"),
            Model = Text(keys, "model"),
            Firmware = Text(keys, "firmware"),
            Specs = [.. Elements(keys, "specs").Select(spec => Scalar(spec, "specs") ?? "")],
            Settings = keys.TryGetValue("settings", out JsonElement settings) ? [.. Keys(settings, "settings").Select(Setting)] : [],
            KnownFailures = [.. Elements(keys, "known_failures").Select(KnownFailure)],
        };
    }

    private JsonDocument Parse(string json)
    {
        try
        {
            return JsonDocument.Parse(json, Lenient);
        }
        catch (JsonException error)
        {
            // Curly quotes may be content, so they are made plain only in a text that does not parse as it stands.
            string plain = PlainText.Of(json);
            if (plain != json)
            {
                return Parse(plain);
            }

            // The parser's own message may quote the text, which holds passwords.
            long? line = error.LineNumber + 1;
            long? column = error.BytePositionInLine + 1;
            string place = FormattableString.Invariant($"{name}({line},{column})");
            throw new FormatException($"{place}: this is not valid JSON. Look for a missing comma, quote or brace.");
        }
    }

    private void CheckVersion(JsonElement root)
    {
        if (!root.TryGetProperty("version", out JsonElement version))
        {
            throw Wrong($"it has no \"version\": {DeviceProfile.Version}.");
        }

        if (Scalar(version, "version") != $"{DeviceProfile.Version}")
        {
            throw Wrong($"it has version {version.GetRawText()}, and this Trame reads version {DeviceProfile.Version}.");
        }
    }

    private KeyValuePair<string, string?> Setting(KeyValuePair<string, JsonElement> setting)
    {
        string? value = Scalar(setting.Value, $"settings.{setting.Key}");
        return KeyValuePair.Create(setting.Key, value is null ? null : PlainText.Of(value));
    }

    private KnownFailure KnownFailure(JsonElement element)
    {
        if (element.ValueKind == JsonValueKind.String)
        {
            return new KnownFailure(Scalar(element, "known_failures") ?? "", Reason: "");
        }

        Dictionary<string, JsonElement> keys = Keys(element, "a known failure", "id", "reason");
        string id = Text(keys, "id");
        if (id.Length is 0 or > LongestId)
        {
            throw Wrong("a known failure needs the \"id\" of a case.");
        }

        return new KnownFailure(id, Text(keys, "reason"));
    }

    /// <summary>The properties of an object. Without a list of known keys, any key is taken.</summary>
    private Dictionary<string, JsonElement> Keys(JsonElement element, string what, params string[] known)
    {
        var keys = new Dictionary<string, JsonElement>();
        foreach (JsonProperty property in Expect(element, JsonValueKind.Object, what).EnumerateObject())
        {
            if (known.Length > 0 && !known.Contains(property.Name))
            {
                string nearMatch = Spelling.Suggest(property.Name, known);
                string hint = nearMatch.Length > 0 ? nearMatch : " A setting goes under \"settings\".";
                throw Wrong($"{what} has no key \"{property.Name}\".{hint}");
            }

            if (!keys.TryAdd(property.Name, property.Value))
            {
                throw Wrong($"\"{property.Name}\" is given twice.");
            }
        }

        return keys;
    }

    private List<JsonElement> Elements(Dictionary<string, JsonElement> keys, string key) =>
        keys.TryGetValue(key, out JsonElement list) ? [.. Expect(list, JsonValueKind.Array, $"\"{key}\"").EnumerateArray()] : [];

    private string Text(Dictionary<string, JsonElement> keys, string key) =>
        keys.TryGetValue(key, out JsonElement value) ? Scalar(value, key) ?? "" : "";

    private string? Scalar(JsonElement value, string key)
    {
        try
        {
            return value.ValueKind switch
            {
                JsonValueKind.Null => null,
                JsonValueKind.String => value.GetString(),
                JsonValueKind.Object or JsonValueKind.Array => throw Wrong($"\"{key}\" must be a text or a number."),
                _ => value.GetRawText(),
            };
        }
        catch (InvalidOperationException)
        {
            throw Wrong($"\"{key}\" has an escape that is no character.");
        }
    }

    private JsonElement Expect(JsonElement element, JsonValueKind kind, string what)
    {
        if (element.ValueKind != kind)
        {
            string wanted = kind == JsonValueKind.Array ? "a list between brackets" : "an object between braces";
            throw Wrong($"{what} must be {wanted}.");
        }

        return element;
    }

    private FormatException Wrong(string problem) => new(VisibleText.Of($"{name}: {problem}"));
}
