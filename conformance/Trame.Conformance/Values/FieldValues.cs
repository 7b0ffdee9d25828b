using Trame.Codecs;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;
using Trame.Text;

namespace Trame.Conformance.Values;

/// <summary>Converts between the values of fields and settings, and <see cref="ScriptValues"/>.</summary>
internal static class FieldValues
{
    public static object? ToScript(object? value) =>
        value switch
        {
            ByteString bytes => bytes.ToText(),
            double real => Formulas.FromReal(real),
            IReadOnlyList<object?> list => list.Select(ToScript).ToArray(),
            _ => value,
        };

    public static object? FromScript(FieldDescriptor field, object? value)
    {
        if (value is null)
        {
            return null;
        }

        return field.Presence == Presence.Repeated
            ? ScriptValues.List(value).Select(element => ElementOf(field, element)).ToArray()
            : ElementOf(field, value);
    }

    /// <summary>A scenario's value as a user would type it for this field or setting.</summary>
    public static string TypedFor(FieldDescriptor field, object? value) =>
        ScriptValues.Typed(field.Kind == FieldKind.Enum && value is string text ? ScriptValues.AsMemberName(text) : value);

    /// <summary>The value of <c>target.name</c>.</summary>
    public static object? Read(object? target, string name)
    {
        if (target is not MessageValue message)
        {
            throw ScriptValues.Wrong(Phrases.WithField.With(name), target);
        }

        return message.Type.IndexOf(name) >= 0 ? ToScript(message[name]) : throw CaseEndedException.Broken(NoField(message.Type, name));
    }

    private static Fault NoField(TypeDescriptor type, string name)
    {
        string nearMatch = Spelling.Suggest(name, type.Fields.Select(field => field.Name));
        return nearMatch.Length == 0 ? Reasons.NoSuchField.With(type.Name, name) : Reasons.MisspeltField.With(type.Name, name, nearMatch);
    }

    /// <summary>One value of a field, also of a repeated one.</summary>
    public static object? ElementOf(FieldDescriptor field, object? value) =>
        (field.Kind, value) switch
        {
            (FieldKind.Number, _) => ScriptValues.Number(value),
            (FieldKind.Real, _) => (double)ScriptValues.Number(value),
            (FieldKind.Flag, _) => ScriptValues.Flag(value),
            (FieldKind.Text, _) => ScriptValues.Text(value),
            (FieldKind.Bytes, _) => ScriptValues.Bytes(ScriptValues.Text(value)),
            (FieldKind.DateTime, DateTime) => value,
            (FieldKind.Date, DateTime moment) => DateOnly.FromDateTime(moment),
            (FieldKind.Time, DateTime moment) => TimeOnly.FromDateTime(moment),
            (FieldKind.Message, MessageValue message) when message.Type == field.Message => message,
            _ => FieldText.Parse(field, TypedFor(field, value)),
        };
}
