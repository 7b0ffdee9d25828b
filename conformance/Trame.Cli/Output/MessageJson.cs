using System.Text.Encodings.Web;
using System.Text.Json;
using Trame.Descriptors;

namespace Trame.Cli.Output;

/// <summary>Writes a message as JSON: numbers as numbers, enums by name, bytes in hex, dates as ISO 8601, and secrets masked.</summary>
internal sealed class MessageJson(Utf8JsonWriter json, Func<string, string>? mask = null)
{
    public static readonly JsonWriterOptions OneLine = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        SkipValidation = true,
    };

    private static readonly JsonEncodedText Type = JsonEncodedText.Encode("type");
    private static readonly JsonEncodedText Event = JsonEncodedText.Encode("event");
    private static readonly JsonEncodedText Fields = JsonEncodedText.Encode("fields");

    // A capture repeats the same few names millions of times, so each is escaped once.
    private readonly Dictionary<string, JsonEncodedText> _names = new(ReferenceEqualityComparer.Instance);

    public static bool IsAbsent(object? value) => value is null or IReadOnlyList<object?> { Count: 0 };

    public void Write(MessageValue message) => Write(Type, message);

    public void WriteEvent(MessageValue message) => Write(Event, message);

    private void Write(JsonEncodedText nameKey, MessageValue message)
    {
        json.WriteString(nameKey, Escaped(message.Type.Name));
        json.WritePropertyName(Fields);
        WriteFields(message);
    }

    private void WriteValue(object? value)
    {
        switch (value)
        {
            case decimal { Scale: 0 } whole when Math.Abs(whole) <= long.MaxValue:
                json.WriteNumberValue((long)whole);
                break;
            case decimal number:
                json.WriteNumberValue(number);
                break;
            case MessageValue message:
                WriteFields(message);
                break;
            case EnumMember member:
                json.WriteStringValue(member.Name);
                break;
            case string text:
                json.WriteStringValue(mask?.Invoke(text) ?? text);
                break;
            case null:
                json.WriteNullValue();
                break;
            case double real when double.IsFinite(real):
                json.WriteNumberValue(real);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case IReadOnlyList<object?> list:
                json.WriteStartArray();
                foreach (object? element in list)
                {
                    WriteValue(element);
                }

                json.WriteEndArray();
                break;
            default:
                string formatted = FieldText.Format(value);
                json.WriteStringValue(mask?.Invoke(formatted) ?? formatted);
                break;
        }
    }

    private void WriteFields(MessageValue message)
    {
        json.WriteStartObject();
        for (int i = 0, count = message.Values.Count; i < count; i++)
        {
            FieldDescriptor field = message.Type.Fields[i];
            object? value = message.Values[i];

            // Of a oneof, only the alternative that is there is written.
            if (value is not null || field.Presence != Presence.Choice)
            {
                json.WritePropertyName(Escaped(field.Name));
                WriteValue(field.IsSecret && !IsAbsent(value) ? FieldText.Mask : value);
            }
        }

        json.WriteEndObject();
    }

    private JsonEncodedText Escaped(string name)
    {
        if (!_names.TryGetValue(name, out JsonEncodedText escaped))
        {
            escaped = JsonEncodedText.Encode(name);
            _names[name] = escaped;
        }

        return escaped;
    }
}
