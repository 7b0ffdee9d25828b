namespace Trame.Descriptors;

/// <summary>Where a type has its sequence number: in a field of its own, or of a message that it always holds.</summary>
internal sealed class SequenceField(FieldDescriptor holder, SequenceField? inner)
{
    public FieldDescriptor Number => inner?.Number ?? holder;

    public static SequenceField? Among(IEnumerable<FieldDescriptor> fields)
    {
        FieldDescriptor? holder = fields.FirstOrDefault(each =>
            each is { IsSequence: true } or { Presence: Presence.Required, Message.Sequence: not null }
        );
        return holder is null ? null : new SequenceField(holder, holder.Message?.Sequence);
    }

    /// <summary>The number in some bytes of a type, or null if they have none.</summary>
    public static decimal? Read(TypeDescriptor? type, ByteString bytes) => type?.Sequence?.In(type.ValueOf(bytes));

    /// <summary>Some bytes of a type with another number. They stay as they are if they have none, or if it does not fit.</summary>
    public static ByteString Stamp(TypeDescriptor? type, ByteString bytes, decimal? number)
    {
        if (type?.Sequence is not { } sequence || number is not { } given || type.ValueOf(bytes) is not { } value)
        {
            return bytes;
        }

        bool fits = given >= sequence.Number.Min && given <= sequence.Number.Max;
        return fits ? sequence.With(value, given).Encode() : bytes;
    }

    public decimal? In(MessageValue? message)
    {
        object? value = message?[holder.Name];
        return inner is null ? value as decimal? : inner.In(value as MessageValue);
    }

    private MessageValue With(MessageValue message, decimal number)
    {
        object value = inner is not null && message[holder.Name] is MessageValue nested ? inner.With(nested, number) : number;
        return message.With(holder.Name, value);
    }
}
