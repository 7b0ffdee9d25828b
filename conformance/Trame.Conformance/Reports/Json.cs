using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Trame.Conformance.Reports;

/// <summary>Writes JSON files that people read too: indented, and with <c>&lt;STX&gt;</c> and accents as they are.</summary>
internal static class Json
{
    public static string Write(Action<Utf8JsonWriter> properties)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, new() { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            properties(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan).ReplaceLineEndings("\n") + "\n";
    }

    public static void Strings(Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        values.ToList().ForEach(json.WriteStringValue);
        json.WriteEndArray();
    }

    public static void Objects<T>(Utf8JsonWriter json, string name, IEnumerable<T> values, Action<T> properties)
    {
        json.WriteStartArray(name);
        foreach (T value in values)
        {
            json.WriteStartObject();
            properties(value);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void Object(Utf8JsonWriter json, string name, IEnumerable<(string Key, string? Value)>? properties)
    {
        if (properties is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        properties.ToList().ForEach(property => json.WriteString(property.Key, property.Value));
        json.WriteEndObject();
    }
}
