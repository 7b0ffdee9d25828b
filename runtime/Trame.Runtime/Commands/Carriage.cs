using Trame.Descriptors;

namespace Trame.Commands;

/// <summary>Puts requests or answers into their carrier frame and takes them out. Without a carrier they are frames themselves.</summary>
internal sealed class Carriage(Carrier? carrier, Settings settings)
{
    /// <summary>The fields of the carrier that a setting of the same name fills, such as a unit's number.</summary>
    private IEnumerable<FieldDescriptor> Addressing =>
        carrier?.Frame.Fields.Where(member => member.Name != carrier.Field && settings.Fills(member.Name)) ?? [];

    /// <summary>The bytes that the value of a carrier's field stands for.</summary>
    public static ByteString ContentOf(object? value) =>
        value switch
        {
            string text => ByteString.FromText(text),
            MessageValue message => new ByteString(message.Encode()),
            ByteString bytes => bytes,
            _ => default,
        };

    /// <summary>The frame of a request or an answer, with a sequence number wherever it has one.</summary>
    /// <param name="content">The request or the answer.</param>
    /// <param name="type">Its layout, if that is known.</param>
    /// <param name="number">The number.</param>
    public byte[] Wrap(ByteString content, TypeDescriptor? type, decimal? number)
    {
        byte[] frame = Wrap(SequenceField.Stamp(type, content, number));
        return SequenceField.Stamp(carrier?.Frame, frame, number).Span.ToArray();
    }

    /// <param name="content">What it carries.</param>
    /// <param name="others">The fields of the carrier that no setting fills.</param>
    public byte[] Wrap(ByteString content, IEnumerable<KeyValuePair<string, object?>>? others = null)
    {
        if (carrier is null)
        {
            return content.Span.ToArray();
        }

        FieldDescriptor field = carrier.Frame.Fields[carrier.Frame.IndexOf(carrier.Field)];
        Dictionary<string, object?> fields = Addressing.ToDictionary(member => member.Name, object? (member) => settings[member.Name]);
        fields[carrier.Field] = ValueFor(field, content);
        return MessageValue.Create(carrier.Frame, fields.Concat(others ?? [])).Encode();
    }

    /// <summary>What a carrier frame holds, or null when it is another device's.</summary>
    public ByteString? ContentFor(MessageValue frame)
    {
        // A setting and a field may hold the same value in different types, so they are compared as they are written.
        bool isOurs = Addressing.All(member => FieldText.Format(frame[member.Name]) == FieldText.Format(settings[member.Name]));
        return isOurs && carrier is not null ? ContentOf(frame[carrier.Field]) : default(ByteString?);
    }

    private static object ValueFor(FieldDescriptor field, ByteString content)
    {
        if (field.Message is not { } type)
        {
            return field.Kind == FieldKind.Text ? content.ToText() : content;
        }

        DecodeResult result = type.TryDecodeWhole(content.Span, out MessageValue? message);
        return message ?? throw new DecodeException(type.Name, result);
    }
}
