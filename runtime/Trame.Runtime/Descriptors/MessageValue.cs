namespace Trame.Descriptors;

/// <summary>A message whose type is known only at run time: one value for each field, as <see cref="FieldKind"/> describes.</summary>
public sealed class MessageValue
{
    /// <summary>Makes a value, valid or not.</summary>
    /// <exception cref="ArgumentException">There is not one value for each field.</exception>
    public MessageValue(TypeDescriptor type, IReadOnlyList<object?> values)
    {
        Type = type;
        Values =
            values.Count == type.Fields.Count
                ? values
                : throw new ArgumentException($"{type.Name} needs one value for each field.", nameof(values));
    }

    /// <summary>Its type.</summary>
    public TypeDescriptor Type { get; }

    /// <summary>Its values, in the order of <see cref="TypeDescriptor.Fields"/>.</summary>
    public IReadOnlyList<object?> Values { get; }

    /// <summary>The value of a field.</summary>
    /// <exception cref="KeyNotFoundException">The type has no such field.</exception>
    public object? this[string field] => Values[Place(field)];

    /// <summary>Makes a value from named fields. The others are empty, or take their default.</summary>
    /// <exception cref="KeyNotFoundException">The type has no such field.</exception>
    public static MessageValue Create(TypeDescriptor type, IEnumerable<KeyValuePair<string, object?>> fields)
    {
        var empty = new MessageValue(type, [.. type.Fields.Select(Unset)]);
        return fields.Aggregate(empty, (value, field) => value.With(field.Key, field.Value));
    }

    /// <summary>A copy with one field changed.</summary>
    /// <exception cref="KeyNotFoundException">The type has no such field.</exception>
    public MessageValue With(string field, object? value)
    {
        object?[] values = [.. Values];
        values[Place(field)] = value;
        return new(Type, values);
    }

    /// <summary>Gives the value as the generated type.</summary>
    /// <exception cref="EncodeException">A field is missing, or holds a number that its C# type cannot.</exception>
    public IMessage ToMessage()
    {
        List<Violation> misfits = [.. Type.Fields.Select((field, i) => Misfit(field, Values[i])).OfType<Violation>()];
        try
        {
            return misfits.Count == 0 ? Type.Create(Values) : throw new EncodeException(Type.Name, misfits);
        }
        catch (OverflowException)
        {
            throw new EncodeException(Type.Name, [.. Type.Fields.SelectMany((field, i) => OutOfRange(field, Values[i]))]);
        }
    }

    /// <summary>Encodes with the generated codec.</summary>
    /// <exception cref="EncodeException">The value breaks a rule of the spec.</exception>
    public byte[] Encode() => ToMessage().Encode();

    /// <summary>The value as a spec would write it, with secrets masked.</summary>
    public override string ToString() => $"{Type.Name} {FieldText.Format(this)}";

    private static object? Unset(FieldDescriptor field) =>
        field.Default is { } text ? FieldText.Parse(field, text)
        : field.Presence == Presence.Repeated ? Array.Empty<object?>()
        : null;

    private static Violation? Misfit(FieldDescriptor field, object? value) =>
        value is null && field.Presence is Presence.Required or Presence.Repeated ? new(field.Name, "a value", "nothing")
        : field is { Step: 1, Presence: not Presence.Computed } && Elements(value).OfType<decimal>().Any(number => number % 1 != 0)
            ? new(field.Name, "a whole number", FieldText.Format(field, value))
        : null;

    private static IEnumerable<Violation> OutOfRange(FieldDescriptor field, object? value) =>
        Elements(value)
            .OfType<decimal>()
            .Where(number => number < field.Min || number > field.Max)
            .Select(number => new Violation(
                field.Name,
                FormattableString.Invariant($"{field.Min} to {field.Max}"),
                FieldText.Format(field, number)
            ));

    private static IEnumerable<object?> Elements(object? value) => value as IReadOnlyList<object?> ?? [value];

    private int Place(string field) =>
        Type.IndexOf(field) is >= 0 and var place ? place : throw new KeyNotFoundException($"{Type.Name} has no field '{field}'.");
}
