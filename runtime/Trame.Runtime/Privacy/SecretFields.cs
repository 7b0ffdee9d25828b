using Trame.Descriptors;

namespace Trame.Privacy;

/// <summary>Picks the texts out of a value, at any depth.</summary>
internal static class SecretFields
{
    /// <summary>Those of its secret fields.</summary>
    public static IEnumerable<(string Field, string Value)> In(MessageValue? message) =>
        message?.Type.HoldsSecret == true ? SecretsAmong(Texts(message)) : [];

    public static IEnumerable<(string Field, string Value)> In(FieldDescriptor field, object? value) => SecretsAmong(Texts(field, value));

    /// <summary>Those that stand beside secrets and are none, as a user's name beside the password.</summary>
    public static IEnumerable<string> Beside(FieldDescriptor field, object? value) =>
        Texts(field, value).Where(text => !text.Field.IsSecret).Select(text => text.Value);

    private static IEnumerable<(string Field, string Value)> SecretsAmong(IEnumerable<FieldValue> texts) =>
        texts.Where(text => text.Field.IsSecret).Select(text => (text.Field.Name, text.Value));

    private static IEnumerable<FieldValue> Texts(MessageValue message) =>
        message.Type.Fields.SelectMany((field, index) => Texts(field, message.Values[index]));

    private static IEnumerable<FieldValue> Texts(FieldDescriptor field, object? value) =>
        value switch
        {
            MessageValue message => Texts(message),
            IReadOnlyList<object?> list => list.SelectMany(element => Texts(field, element)),
            string text => [new FieldValue(field, text)],
            ByteString bytes => [new FieldValue(field, bytes.ToText())],
            _ => [],
        };

    private readonly record struct FieldValue(FieldDescriptor Field, string Value);
}
