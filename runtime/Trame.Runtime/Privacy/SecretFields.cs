using Trame.Descriptors;

namespace Trame.Privacy;

/// <summary>Picks the texts out of a value, at any depth.</summary>
internal static class SecretFields
{
    /// <summary>Those of its secret fields.</summary>
    public static IEnumerable<(string Field, string Value)> In(MessageValue? message) =>
        message?.Type.HoldsSecret == true ? Texts(message).Where(text => text.Field.IsSecret).Select(Named) : [];

    public static IEnumerable<(string Field, string Value)> In(FieldDescriptor field, object? value) =>
        Texts(field, value).Where(text => text.Field.IsSecret).Select(Named);

    /// <summary>Those that stand beside secrets and are none, as a user's name beside the password.</summary>
    public static IEnumerable<string> Beside(FieldDescriptor field, object? value) =>
        Texts(field, value).Where(text => !text.Field.IsSecret).Select(text => text.Value);

    private static (string Field, string Value) Named((FieldDescriptor Field, string Value) text) => (text.Field.Name, text.Value);

    private static IEnumerable<(FieldDescriptor Field, string Value)> Texts(MessageValue message) =>
        message.Type.Fields.Zip(message.Values).SelectMany(field => Texts(field.First, field.Second));

    private static IEnumerable<(FieldDescriptor Field, string Value)> Texts(FieldDescriptor field, object? value) =>
        value switch
        {
            MessageValue message => Texts(message),
            IReadOnlyList<object?> list => list.SelectMany(element => Texts(field, element)),
            string text => [(field, text)],
            ByteString bytes => [(field, bytes.ToText())],
            _ => [],
        };
}
