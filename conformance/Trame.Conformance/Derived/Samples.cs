using Trame.Conformance.Scripting;
using Trame.Descriptors;

namespace Trame.Conformance.Derived;

/// <summary>Finds valid values of a spec's types, for derived cases and the default simulator: from its examples, or else made up.</summary>
internal sealed class Samples(ProtocolDescriptor protocol)
{
    private readonly ILookup<TypeDescriptor, MessageValue> _shown = protocol
        .Examples.SelectMany(ValuesOf)
        .Concat(Carried(protocol))
        .SelectMany(WithNested)
        .ToLookup(value => value.Type);

    private readonly Dictionary<TypeDescriptor, MessageValue?> _madeUp = [];

    /// <summary>The values that an example's bytes decode to.</summary>
    public static IEnumerable<MessageValue> ValuesOf(ExampleDescriptor example) =>
        example
            .Lines.Where(line => line.Claim != Claim.Rejects)
            .Select(line => example.Type.TryDecodeWhole(line.Bytes.Span, out MessageValue? value).IsSuccess ? value : null)
            .OfType<MessageValue>();

    public static byte[]? TryEncode(MessageValue value)
    {
        try
        {
            return value.Encode();
        }
        catch (EncodeException)
        {
            return null;
        }
    }

    public static IEnumerable<char> AlphabetOf(FieldDescriptor field) =>
        field.Alphabet.Chunk(3).SelectMany(range => Enumerable.Range(range[0], range[2] - range[0] + 1)).Select(code => (char)code);

    /// <summary>A text or bytes of some length, in letters or digits if the field allows them.</summary>
    public static object Filled(FieldDescriptor field, int length)
    {
        string text = new(
            AlphabetOf(field)
                .OrderBy(character =>
                    char.IsAsciiLetterUpper(character) ? 0
                    : char.IsAsciiDigit(character) ? 1
                    : 2
                )
                .First(),
            length
        );
        return field.Kind == FieldKind.Bytes ? ByteString.FromText(text) : text;
    }

    /// <summary>A value that an example shows, alone or inside another.</summary>
    public MessageValue? Shown(TypeDescriptor type) => _shown[type].FirstOrDefault(value => TryEncode(value) is not null);

    public MessageValue? Of(TypeDescriptor type)
    {
        if (!_madeUp.TryGetValue(type, out MessageValue? value))
        {
            value = Shown(type) ?? new MessageValue(type, [.. type.Fields.Select(field => Simplest(type, field))]);
            _madeUp[type] = value = TryEncode(value) is null ? null : value;
        }

        return value;
    }

    /// <summary>The bytes that frames are written with, and are whole without.</summary>
    public ByteString Trailers() =>
        protocol
            .Fill.Span.ToArray()
            .Where(fill =>
                protocol.Types.Any(type =>
                    type.IsFrame
                    && Of(type)?.Encode() is { } frame
                    && Enumerable
                        .Range(1, frame.Length - 1)
                        .Any(at =>
                            frame[at] == fill && Enumerable.Range(1, at).Any(end => type.TryDecode(frame.AsSpan(0, end), out _).IsSuccess)
                        )
                )
            )
            .ToArray();

    /// <summary>A value with some fields given, as a scenario's pattern gives them. An example that has them all is preferred.</summary>
    public MessageValue? With(Running.MessagePattern pattern)
    {
        MessageValue? value = _shown[pattern.Type].FirstOrDefault(pattern.Fits) ?? Of(pattern.Type);
        foreach ((string name, object? given) in pattern.Fields)
        {
            FieldDescriptor field = pattern.Type.Fields[pattern.Type.IndexOf(name)];
            IEnumerable<FieldDescriptor> rivals = pattern.Type.Fields.Where(other =>
                field.Presence == Presence.Choice && other.Presence == Presence.Choice && other.Group == field.Group
            );
            value = rivals
                .Aggregate(value, (cleared, rival) => cleared?.With(rival.Name, null))
                ?.With(name, ScriptValues.ToField(field, given));
        }

        return value is not null && TryEncode(value) is { } bytes && value.Type.TryDecodeWhole(bytes, out MessageValue? complete).IsSuccess
            ? complete
            : null;
    }

    /// <summary>The requests and answers inside examples of the default procedure's carriers: a manual prints whole frames.</summary>
    private static IEnumerable<MessageValue> Carried(ProtocolDescriptor protocol) =>
        from command in protocol.HasCustomProcedure ? [] : protocol.Commands
        from side in new[]
        {
            (Carrier: protocol.RequestCarrier, Type: command.Request),
            (Carrier: protocol.AnswerCarrier, Type: command.Answer),
        }
        from frame in protocol.Examples.Where(example => example.Type == side.Carrier?.Frame).SelectMany(ValuesOf)
        let content = side is { Carrier: { } carrier, Type: { } type }
        && type.TryDecodeWhole(Commands.Carriage.ContentOf(frame[carrier.Field]).Span, out MessageValue? value).IsSuccess
            ? value
            : null
        where content is not null
        select content;

    private static IEnumerable<MessageValue> WithNested(MessageValue value) =>
        value
            .Values.SelectMany(field => field as IReadOnlyList<object?> ?? [field])
            .OfType<MessageValue>()
            .SelectMany(WithNested)
            .Prepend(value);

    private object? Simplest(TypeDescriptor owner, FieldDescriptor field) =>
        field.Presence switch
        {
            Presence.Repeated => Enumerable.Repeat(field.MinCount == 0 ? null : Element(field), field.MinCount).ToArray(),
            Presence.Required => Element(field),
            Presence.Choice when owner.Fields.First(other => other.Presence == Presence.Choice && other.Group == field.Group) == field =>
                Element(field),
            _ => null,
        };

    private object? Element(FieldDescriptor field) =>
        field switch
        {
            { Default: { } text } => FieldText.Parse(field, text),
            { Enum: { } members } => members.Members[0],
            { Message: { } type } => Of(type),
            { Kind: FieldKind.Number } => Math.Clamp(1, field.Min ?? decimal.MinValue, field.Max ?? decimal.MaxValue),
            { Kind: FieldKind.Text or FieldKind.Bytes } => Filled(field, (int)Math.Max(field.Min ?? 0, 1)),
            { Kind: FieldKind.Real } => 1.0,
            { Kind: FieldKind.Flag } => false,
            { Kind: FieldKind.Date } => new DateOnly(2000, 1, 1),
            { Kind: FieldKind.Time } => new TimeOnly(12, 0),
            _ => new DateTime(2000, 1, 1, 12, 0, 0),
        };
}
