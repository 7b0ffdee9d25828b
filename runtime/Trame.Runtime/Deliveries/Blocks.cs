using Trame.Commands;
using Trame.Descriptors;

namespace Trame.Deliveries;

/// <summary>Cuts the messages of one direction into the blocks of their carrier, and reads those.</summary>
internal sealed class Blocks(DeliveryDescriptor delivery, Carrier carrier, Settings settings)
{
    private readonly Carriage _carriage = new(carrier, settings);

    public TypeDescriptor Frame => carrier.Frame;

    /// <summary>The field that numbers them, or null.</summary>
    public FieldDescriptor? Number => delivery.Number is { } name ? FieldNamed(name) : null;

    /// <summary>The most that one of them carries.</summary>
    public int Size => (int)(FieldNamed(carrier.Field).Max ?? Frame.MaxLength);

    /// <summary>The parts of a message. There is always one.</summary>
    /// <exception cref="EncodeException">One of them does not fit a block.</exception>
    public List<ByteString> Split(ByteString message)
    {
        bool isWhole = delivery.End is null || message.Length <= Size;
        List<ByteString> parts = isWhole ? [message] : [.. message.Span.ToArray().Chunk(Size)];

        // Better now than after half of the message has left.
        parts.ForEach(part => Wrap(part, Number?.Min, isLast: true));
        return parts;
    }

    public byte[] Wrap(ByteString part, decimal? number, bool isLast)
    {
        var fields = new Dictionary<string, object?>();
        if (Number is { } numbering)
        {
            fields[numbering.Name] = number;
        }

        if (delivery.End is { } end)
        {
            fields[end.Field] = FieldText.Parse(FieldNamed(end.Field), isLast ? end.Last : end.More);
        }

        return _carriage.Wrap(part, fields);
    }

    /// <summary>The number of a block, after that of the one before it in the same message. Null if blocks have none.</summary>
    public decimal? NumberAfter(decimal? previous, SequenceCounter counter)
    {
        if (Number is not { } field)
        {
            return null;
        }

        if (delivery.First is not { } first)
        {
            return counter.Next(field);
        }

        return previous is { } number ? field.After(number) : first;
    }

    public decimal? NumberOf(MessageValue block) => delivery.Number is { } name ? block[name] as decimal? : null;

    public bool IsLast(MessageValue block) => delivery.End?.GoesOnAfter(block) != true;

    /// <summary>What a block holds, or null when it is another device's.</summary>
    public ByteString? ContentFor(MessageValue block) => _carriage.ContentFor(block);

    private FieldDescriptor FieldNamed(string name) => Frame.Fields[Frame.IndexOf(name)];
}
