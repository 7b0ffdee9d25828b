using System.Text.Encodings.Web;
using System.Text.Json;
using Trame.Descriptors;

namespace Trame.Cli.Output;

/// <summary>Writes a message's fields as JSON: numbers as numbers, enums by name, bytes in hex, dates as ISO 8601, and secrets masked.</summary>
internal static class MessageJson
{
    public static readonly JsonWriterOptions OneLine = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true };

    public static void Write(Utf8JsonWriter json, MessageValue message)
    {
        json.WriteString("type"u8, message.Type.Name);
        json.WritePropertyName("fields"u8);
        WriteValue(json, message);
    }

    private static void WriteValue(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case decimal number:
                json.WriteNumberValue(number);
                break;
            case MessageValue message:
                WriteFields(json, message);
                break;
            case EnumMember or string:
                json.WriteStringValue(value.ToString());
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
                list.ToList().ForEach(element => WriteValue(json, element));
                json.WriteEndArray();
                break;
            default:
                json.WriteStringValue(FieldText.Format(value));
                break;
        }
    }

    private static void WriteFields(Utf8JsonWriter json, MessageValue message)
    {
        json.WriteStartObject();
        for (int i = 0; i < message.Values.Count; i++)
        {
            (FieldDescriptor field, object? value) = (message.Type.Fields[i], message.Values[i]);
            if (value is not null || field.Presence != Presence.Choice)
            {
                json.WritePropertyName(field.Name);
                WriteValue(json, field.IsSecret && value is not (null or IReadOnlyList<object?> { Count: 0 }) ? FieldText.Mask : value);
            }
        }

        json.WriteEndObject();
    }
}
