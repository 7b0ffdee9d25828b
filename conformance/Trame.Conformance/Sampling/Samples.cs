using Trame.Commands;
using Trame.Conformance.Steps;
using Trame.Conformance.Values;
using Trame.Descriptors;

namespace Trame.Conformance.Sampling;

/// <summary>
/// Finds valid values of a spec's types, for derived cases and the default simulator: from its examples, or else made up.
/// </summary>
internal sealed class Samples(ProtocolDescriptor protocol)
{
    /// <summary>An alphabet is a row of ranges, each written as <c>a-z</c>.</summary>
    private const int RangeLength = 3;

    private static readonly DateOnly SomeDate = new(year: 2000, month: 1, day: 1);
    private static readonly TimeOnly SomeTime = new(hour: 12, minute: 0);

    private readonly ILookup<TypeDescriptor, MessageValue> _shown = ShownBy(protocol, protocol.Examples).ToLookup(value => value.Type);
    private readonly Dictionary<TypeDescriptor, MessageValue?> _chosen = [];

    /// <summary>The values that an example's bytes decode to.</summary>
    public static IEnumerable<MessageValue> ValuesOf(ExampleDescriptor example)
    {
        IEnumerable<ExampleBytes> soundLines = example.Lines.Where(line => line.Claim != Claim.Rejects);
        return soundLines.Select(line => TryDecode(example.Type, line.Bytes)).OfType<MessageValue>();
    }

    /// <summary>The frames of a device that takes no commands, and only sends of its own accord.</summary>
    public static List<TypeDescriptor> TalkerFrames(ProtocolDescriptor protocol) =>
        protocol.Commands.Count > 0 ? [] : [.. protocol.Types.Where(type => type is { IsFrame: true, From: Sender.Device })];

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

    public static MessageValue? TryDecode(TypeDescriptor type, ByteString bytes) =>
        type.TryDecodeWhole(bytes.Span, out MessageValue? value).IsSuccess ? value : null;

    public static IEnumerable<char> AlphabetOf(FieldDescriptor field)
    {
        foreach (char[] range in field.Alphabet.Chunk(RangeLength))
        {
            for (int code = range[0]; code <= range[^1]; code++)
            {
                yield return (char)code;
            }
        }
    }

    /// <summary>A text or bytes of some length, in letters or digits if the field allows them.</summary>
    public static object Filled(FieldDescriptor field, int length)
    {
        char plainest = AlphabetOf(field).OrderByDescending(char.IsAsciiLetterUpper).ThenByDescending(char.IsAsciiDigit).First();
        return TextOrBytes(field, new string(plainest, length));
    }

    public static object TextOrBytes(FieldDescriptor field, string text) =>
        field.Kind == FieldKind.Bytes ? ByteString.FromText(text) : text;

    /// <summary>A value that an example shows, alone or inside another.</summary>
    public MessageValue? Shown(TypeDescriptor type) => _shown[type].FirstOrDefault(value => TryEncode(value) is not null);

    /// <summary>Whether an example shows its value, and none that does warns against sending it.</summary>
    public bool IsVouchedFor(TypeDescriptor type)
    {
        List<ExampleDescriptor> destructive = [.. protocol.Examples.Where(example => example.IsDestructive)];
        return Shown(type) is not null && ShownBy(protocol, destructive).All(value => value.Type != type);
    }

    /// <summary>A value that an example shows, or else the simplest one. Null when that breaks a rule of the type.</summary>
    public MessageValue? Of(TypeDescriptor type)
    {
        if (_chosen.TryGetValue(type, out MessageValue? known))
        {
            return known;
        }

        MessageValue candidate = Shown(type) ?? new MessageValue(type, [.. type.Fields.Select(field => Simplest(type, field))]);
        MessageValue? value = TryEncode(candidate) is null ? null : candidate;
        _chosen[type] = value;
        return value;
    }

    /// <summary>The bytes that frames are written with, and are whole without.</summary>
    public ByteString Trailers()
    {
        IEnumerable<TypeDescriptor> frames = protocol.Types.Where(type => type.IsFrame);
        byte[] fill = protocol.Fill.Span.ToArray();
        return Array.FindAll(fill, candidate => frames.Any(frame => HasTrailer(frame, candidate)));
    }

    /// <summary>A value with some fields given, as a scenario's pattern gives them. An example that has them all is preferred.</summary>
    public MessageValue? With(MessagePattern pattern)
    {
        MessageValue? value = _shown[pattern.Type].FirstOrDefault(pattern.Fits) ?? Of(pattern.Type);
        if (value is null)
        {
            return null;
        }

        foreach ((string name, object? given) in pattern.Fields)
        {
            FieldDescriptor field = pattern.FieldNamed(name);
            foreach (FieldDescriptor alternative in AlternativesOf(pattern.Type, field))
            {
                value = value.With(alternative.Name, null);
            }

            value = value.With(name, FieldValues.FromScript(field, given));
        }

        // Reading it back fills in its computed fields.
        return TryEncode(value) is { } bytes ? TryDecode(value.Type, bytes) : null;
    }

    /// <summary>The fields of the <c>oneof</c> that a field is in, itself included. None for any other field.</summary>
    private static IEnumerable<FieldDescriptor> AlternativesOf(TypeDescriptor owner, FieldDescriptor field) =>
        field.Presence == Presence.Choice
            ? owner.Fields.Where(other => other.Presence == Presence.Choice && other.Group == field.Group)
            : [];

    private static IEnumerable<MessageValue> ShownBy(ProtocolDescriptor protocol, IReadOnlyList<ExampleDescriptor> examples)
    {
        IEnumerable<MessageValue> values = examples.SelectMany(ValuesOf);
        return values.Concat(Carried(protocol, examples)).SelectMany(WithNested);
    }

    /// <summary>The requests and answers inside examples of the default procedure's carriers: a manual prints whole frames.</summary>
    private static IEnumerable<MessageValue> Carried(ProtocolDescriptor protocol, IReadOnlyList<ExampleDescriptor> examples)
    {
        if (protocol.HasCustomProcedure)
        {
            return [];
        }

        return protocol.Commands.SelectMany(command =>
            Inside(protocol.RequestCarrier, command.Request)
                .Concat(command.AnswerTypes.SelectMany(type => Inside(protocol.AnswerCarrier, type)))
        );

        IEnumerable<MessageValue> Inside(Carrier? carrier, TypeDescriptor? type)
        {
            if (carrier is null || type is null)
            {
                return [];
            }

            IEnumerable<MessageValue> frames = examples.Where(example => example.Type == carrier.Frame).SelectMany(ValuesOf);
            return frames.Select(frame => TryDecode(type, Carriage.ContentOf(frame[carrier.Field]))).OfType<MessageValue>();
        }
    }

    private static decimal NearestToOne(FieldDescriptor field) =>
        Math.Clamp(1, field.Min ?? decimal.MinValue, field.Max ?? decimal.MaxValue);

    private static IEnumerable<MessageValue> WithNested(MessageValue value)
    {
        IEnumerable<object?> elements = value.Values.SelectMany(field => field as IReadOnlyList<object?> ?? [field]);
        return elements.OfType<MessageValue>().SelectMany(WithNested).Prepend(value);
    }

    private bool HasTrailer(TypeDescriptor frame, byte trailer)
    {
        byte[] bytes = Of(frame)?.Encode() ?? [];
        int last = Array.LastIndexOf(bytes, trailer);
        return last > 0 && Enumerable.Range(1, last).Any(length => frame.TryDecode(bytes.AsSpan(0, length), out _).IsSuccess);
    }

    private object? Simplest(TypeDescriptor owner, FieldDescriptor field) =>
        field.Presence switch
        {
            Presence.Repeated when field.MinCount == 0 => Array.Empty<object?>(),
            Presence.Repeated => Enumerable.Repeat(Element(field), field.MinCount).ToArray(),
            Presence.Required => Element(field),
            Presence.Choice when AlternativesOf(owner, field).First() == field => Element(field),
            _ => null,
        };

    private object? Element(FieldDescriptor field) =>
        field switch
        {
            { Default: { } text } => FieldText.Parse(field, text),
            { Enum: { } members } => members.Members[0],
            { Message: { } type } => Of(type),
            { Kind: FieldKind.Number } => NearestToOne(field),
            { Kind: FieldKind.Text or FieldKind.Bytes } => Filled(field, (int)Math.Max(field.Min ?? 0, 1)),
            { Kind: FieldKind.Real } => (double)NearestToOne(field),
            { Kind: FieldKind.Flag } => false,
            { Kind: FieldKind.Date } => SomeDate,
            { Kind: FieldKind.Time } => SomeTime,
            _ => SomeDate.ToDateTime(SomeTime),
        };
}
