using System.Text.Json;
using Trame.Text;

namespace Trame.Conformance.Profiles;

/// <summary>Reads a profile's JSON. It takes comments and trailing commas, and refuses a key that it does not know.</summary>
internal sealed class ProfileReader(string name)
{
    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    public DeviceProfile Read(string json)
    {
        using JsonDocument document = Parse(json);
        JsonElement root = Expect(document.RootElement, JsonValueKind.Object, "the profile");
        if (!root.TryGetProperty("version", out JsonElement version) || Scalar(version, "version") != $"{DeviceProfile.Version}")
        {
            throw Wrong(
                version.ValueKind == JsonValueKind.Undefined
                    ? $"it has no \"version\": {DeviceProfile.Version}"
                    : $"it has version {version.GetRawText()}, and this Trame reads version {DeviceProfile.Version}"
            );
        }

        Dictionary<string, JsonElement> keys = Keys(
            root,
            "the profile",
            "version",
            "vendor",
            "model",
            "firmware",
            "specs",
            "settings",
            "known_failures",
            "$schema"
        );
        return new()
        {
            Vendor = Text(keys, "vendor"),
            Model = Text(keys, "model"),
            Firmware = Text(keys, "firmware"),
            Specs = [.. Elements(keys, "specs").Select(spec => Scalar(spec, "specs") ?? "")],
            Settings = keys.TryGetValue("settings", out JsonElement settings)
                ?
                [
                    .. Keys(settings, "settings")
                        .Select(setting =>
                            KeyValuePair.Create(
                                setting.Key,
                                Scalar(setting.Value, $"settings.{setting.Key}") is { } value ? PlainText.Of(value) : null
                            )
                        ),
                ]
                : [],
            KnownFailures = [.. Elements(keys, "known_failures").Select(KnownFailure)],
        };
    }

    /// <summary>Curly quotes may be content, so they are made plain only in a text that does not parse as it stands.</summary>
    private JsonDocument Parse(string json)
    {
        try
        {
            return JsonDocument.Parse(json, Lenient);
        }
        catch (JsonException) when (PlainText.Of(json) is var plain && plain != json)
        {
            return Parse(plain);
        }
        catch (JsonException error)
        {
            // The parser's own message may quote the text, which holds passwords.
            throw new FormatException(
                FormattableString.Invariant(
                    $"{name}({error.LineNumber + 1},{error.BytePositionInLine + 1}): this is not valid JSON. Look for a missing comma, quote or brace."
                )
            );
        }
    }

    private KnownFailure KnownFailure(JsonElement element)
    {
        if (element.ValueKind == JsonValueKind.String)
        {
            return new(Scalar(element, "known_failures") ?? "", "");
        }

        Dictionary<string, JsonElement> keys = Keys(element, "a known failure", "id", "reason");
        return Text(keys, "id") is { Length: > 0 and <= 500 } id
            ? new(id, Text(keys, "reason"))
            : throw Wrong("a known failure needs the \"id\" of a case");
    }

    private Dictionary<string, JsonElement> Keys(JsonElement element, string what, params string[] known)
    {
        var keys = new Dictionary<string, JsonElement>();
        foreach (JsonProperty property in Expect(element, JsonValueKind.Object, what).EnumerateObject())
        {
            if (known.Length > 0 && !known.Contains(property.Name))
            {
                throw Wrong(
                    $"{what} has no key \"{property.Name}\".{(Spelling.Suggest(property.Name, known) is { Length: > 0 } near ? near : " A setting goes under \"settings\".")}"
                );
            }

            if (!keys.TryAdd(property.Name, property.Value))
            {
                throw Wrong($"\"{property.Name}\" is given twice");
            }
        }

        return keys;
    }

    private List<JsonElement> Elements(Dictionary<string, JsonElement> keys, string key) =>
        keys.TryGetValue(key, out JsonElement list) ? [.. Expect(list, JsonValueKind.Array, $"\"{key}\"").EnumerateArray()] : [];

    private string Text(Dictionary<string, JsonElement> keys, string key) =>
        (keys.TryGetValue(key, out JsonElement value) ? Scalar(value, key) : null) ?? "";

    private string? Scalar(JsonElement value, string key)
    {
        try
        {
            return value.ValueKind switch
            {
                JsonValueKind.Null => null,
                JsonValueKind.String => value.GetString(),
                JsonValueKind.Object or JsonValueKind.Array => throw Wrong($"\"{key}\" must be a text or a number"),
                _ => value.GetRawText(),
            };
        }
        catch (InvalidOperationException)
        {
            throw Wrong($"\"{key}\" has an escape that is no character");
        }
    }

    private JsonElement Expect(JsonElement element, JsonValueKind kind, string what) =>
        element.ValueKind == kind
            ? element
            : throw Wrong($"{what} must be {(kind == JsonValueKind.Array ? "a list between brackets" : "an object between braces")}");

    private FormatException Wrong(string problem) => new(VisibleText.Of($"{name}: {problem}{(problem[^1] is '.' or '?' ? "" : ".")}"));
}
