using Trame.Faults;

namespace Trame.Descriptors;

/// <summary>A message whose type is known only at run time: one value for each field, as <see cref="FieldKind"/> describes.</summary>
public sealed class MessageValue
{
    /// <summary>Makes a value, valid or not.</summary>
    /// <exception cref="ArgumentException">There is not one value for each field.</exception>
    public MessageValue(TypeDescriptor type, IReadOnlyList<object?> values)
    {
        if (values.Count != type.Fields.Count)
        {
            throw new ArgumentException($"{type.Name} needs one value for each field.", nameof(values));
        }

        Type = type;
        Values = values;
    }

    /// <summary>Its type.</summary>
    public TypeDescriptor Type { get; }

    /// <summary>Its values, in the order of <see cref="TypeDescriptor.Fields"/>.</summary>
    public IReadOnlyList<object?> Values { get; }

    /// <summary>The value of a field.</summary>
    /// <exception cref="KeyNotFoundException">The type has no such field.</exception>
    public object? this[string field] => Values[IndexOf(field)];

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
        values[IndexOf(field)] = value;
        return new(Type, values);
    }

    /// <summary>Gives the value as the generated type.</summary>
    /// <exception cref="EncodeException">A field is missing, or holds a number that its C# type cannot.</exception>
    public IMessage ToMessage()
    {
        List<Violation> misfits = [.. Type.Fields.Select((field, i) => Misfit(field, Values[i])).OfType<Violation>()];
        if (misfits.Count > 0)
        {
            throw new EncodeException(Type.Name, misfits);
        }

        try
        {
            return Type.Create(Values);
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

    private static object? Unset(FieldDescriptor field)
    {
        if (field.Default is { } text)
        {
            return FieldText.Parse(field, text);
        }

        return field.Presence == Presence.Repeated ? Array.Empty<object?>() : null;
    }

    /// <summary>What the generated type could not hold, and so could not find fault with itself.</summary>
    private static Violation? Misfit(FieldDescriptor field, object? value)
    {
        if (value is null && field.Presence is Presence.Required or Presence.Repeated)
        {
            return new Violation(RuntimeFaults.MissingValue.With().In(field.Name));
        }

        bool isWholeNumber = field is { Step: 1, Presence: not Presence.Computed };
        if (isWholeNumber && NumbersIn(value).Any(number => number % 1 != 0))
        {
            return new Violation(RuntimeFaults.Fraction.With(FieldText.Format(field, value)).In(field.Name));
        }

        return null;
    }

    private static IEnumerable<Violation> OutOfRange(FieldDescriptor field, object? value)
    {
        Phrase bounds = RuntimePhrases.Range.With(field.Min, field.Max);
        foreach (decimal number in NumbersIn(value).Where(number => number < field.Min || number > field.Max))
        {
            object found = field.IsSecret ? FieldText.Mask : number;
            yield return new Violation(RuntimeFaults.InvalidValue.With(bounds, found).In(field.Name));
        }
    }

    private static IEnumerable<decimal> NumbersIn(object? value) => (value as IReadOnlyList<object?> ?? [value]).OfType<decimal>();

    private int IndexOf(string field)
    {
        int index = Type.IndexOf(field);
        return index >= 0 ? index : throw new KeyNotFoundException($"{Type.Name} has no field '{field}'.");
    }
}
