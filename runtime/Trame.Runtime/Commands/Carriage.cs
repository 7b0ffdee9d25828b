using Trame.Descriptors;

namespace Trame.Commands;

/// <summary>Puts requests or answers into their carrier frame and takes them out. Without a carrier they are frames themselves.</summary>
internal sealed class Carriage(Carrier? carrier, Settings settings)
{
    private IEnumerable<FieldDescriptor> Addressing =>
        carrier?.Frame.Fields.Where(member => member.Name != carrier.Field && settings.Has(member.Name)) ?? [];

    /// <summary>The bytes that the value of a carrier's field stands for.</summary>
    public static ByteString ContentOf(object? value) =>
        value switch
        {
            string text => ByteString.FromText(text),
            MessageValue message => new ByteString(message.Encode()),
            _ => value as ByteString? ?? default,
        };

    public byte[] Wrap(ByteString content)
    {
        if (carrier is null)
        {
            return content.Span.ToArray();
        }

        FieldDescriptor field = carrier.Frame.Fields[carrier.Frame.IndexOf(carrier.Field)];
        object? value = field.Kind == FieldKind.Text ? content.ToText() : content;
        if (field.Message is { } type)
        {
            DecodeResult result = type.TryDecodeWhole(content.Span, out MessageValue? message);
            value = message ?? throw new DecodeException(type.Name, result);
        }

        IEnumerable<KeyValuePair<string, object?>> fields = Addressing.Select(member =>
            KeyValuePair.Create<string, object?>(member.Name, settings[member.Name])
        );
        return MessageValue.Create(carrier.Frame, fields).With(carrier.Field, value).Encode();
    }

    /// <summary>What a carrier frame holds, or null when it is another device's.</summary>
    public ByteString? ContentFor(MessageValue frame)
    {
        bool isOurs = Addressing.All(member => FieldText.Format(frame[member.Name]) == FieldText.Format(settings[member.Name]));
        return isOurs && carrier is not null ? ContentOf(frame[carrier.Field]) : default(ByteString?);
    }
}
