using Trame.Descriptors;

namespace Trame.Commands;

/// <summary>Puts requests or answers into their carrier frame and takes them out. Without a carrier they are frames themselves.</summary>
internal sealed class Carriage(Carrier? carrier, Settings settings)
{
    private IEnumerable<FieldDescriptor> Addressing => carrier?.Frame.Fields.Where(member => member.Name != carrier.Field && settings.Has(member.Name)) ?? [];

    /// <summary>The bytes that the value of a carrier's field stands for.</summary>
    public static ByteString ContentOf(object? value) => value switch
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

        IEnumerable<KeyValuePair<string, object?>> fields = Addressing.Select(member => KeyValuePair.Create<string, object?>(member.Name, settings[member.Name]));
        return MessageValue.Create(carrier.Frame, fields).With(carrier.Field, value).Encode();
    }

    /// <summary>Reads one frame from the start of some bytes.</summary>
    /// <param name="source">The bytes.</param>
    /// <param name="bare">The frames that can come when there is no carrier.</param>
    /// <param name="content">What it carries, or null when it is another device's.</param>
    public DecodeResult Unwrap(ReadOnlySpan<byte> source, IEnumerable<TypeDescriptor> bare, out ByteString? content)
    {
        DecodeResult result = FrameSet.TryDecodeAny(carrier is null ? bare : [carrier.Frame], source, isFinal: false, out MessageValue? frame);
        content = null;
        if (frame is not null && Addressing.All(member => FieldText.Format(frame[member.Name]) == FieldText.Format(settings[member.Name])))
        {
            content = carrier is null ? new ByteString(source[..result.Consumed]) : ContentOf(frame[carrier.Field]);
        }

        return result;
    }
}
