using System.ComponentModel;
using Trame.Codecs;

namespace Trame.Descriptors;

/// <summary>A message or frame of a spec, with its generated codec behind untyped values.</summary>
public sealed class TypeDescriptor
{
    private static readonly byte[] Printable = [.. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (byte)code)];

    private readonly Reader _read;
    private readonly Func<IReadOnlyList<object?>, IMessage> _create;
    private readonly Func<IMessage, object?[]> _split;
    private Finder? _indexOfStart;

    private TypeDescriptor(
        TypeInfo info,
        int maxLength,
        Reader read,
        Func<IMessage, object?[]> split,
        Func<IReadOnlyList<object?>, IMessage> create
    )
    {
        (Name, Summary, Clause, From, Fields) = info;
        MaxLength = maxLength;
        _read = read;
        _split = split;
        _create = create;
        HoldsSecret = Fields.Any(field => field.HoldsSecret);
        Sequence = SequenceField.Among(Fields);
    }

    private delegate DecodeResult Reader(ReadOnlySpan<byte> source, out IMessage? value);

    private delegate int Finder(ReadOnlySpan<byte> source);

    /// <summary>Its name in the spec.</summary>
    public string Name { get; }

    /// <summary>Its doc comment.</summary>
    public string Summary { get; }

    /// <summary>The clause of the standard that defines it, or empty.</summary>
    public string Clause { get; }

    /// <summary>Which side sends it.</summary>
    public Sender From { get; }

    /// <summary>Its fields in the order of the generated constructor, then the computed ones.</summary>
    public IReadOnlyList<FieldDescriptor> Fields { get; }

    /// <summary>The most bytes that a value can take.</summary>
    public int MaxLength { get; }

    /// <summary>Whether it shows where it ends, so that it can be found in a stream.</summary>
    public bool IsFrame => _indexOfStart is not null;

    /// <summary>Whether it has a secret field, at any depth.</summary>
    public bool HoldsSecret { get; }

    /// <summary>Its generated type.</summary>
    internal Type MessageType { get; private init; } = typeof(IMessage);

    /// <summary>Its sequence number, at any depth, if it has one.</summary>
    internal SequenceField? Sequence { get; }

    internal WireTraits Traits { get; private init; } = WireTraits.Unknown;

    /// <summary>Whether its start marker holds among lines of text too, where any printable character can stand.</summary>
    internal bool StandsOutOfText { get; private set; }

    /// <summary>For generated code: describes a message.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static TypeDescriptor OfMessage<T>(TypeInfo info, Func<T, object?[]> split, Func<IReadOnlyList<object?>, T> create)
        where T : IMessage<T> =>
        new(info, T.MaxLength, Read<T>, message => split((T)message), values => create(values))
        {
            Traits = T.Traits,
            MessageType = typeof(T),
        };

    /// <summary>For generated code: describes a frame.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static TypeDescriptor OfFrame<T>(TypeInfo info, Func<T, object?[]> split, Func<IReadOnlyList<object?>, T> create)
        where T : IFrame<T>
    {
        TypeDescriptor type = OfMessage(info, split, create);
        type._indexOfStart = T.IndexOfStart;
        type.StandsOutOfText = type.Traits.HasStartMarker && (type.Traits.HasChecksum || T.IndexOfStart(Printable) < 0);
        return type;
    }

    /// <summary>Decodes as the generated <c>TryDecode</c> does. The value is null unless that succeeds.</summary>
    public DecodeResult TryDecode(ReadOnlySpan<byte> source, out MessageValue? value)
    {
        DecodeResult result = _read(source, out IMessage? message);
        value = message is null ? null : Describe(message);
        return result;
    }

    /// <summary>Decodes the one value that fills <paramref name="source"/>. The value is null unless that succeeds.</summary>
    public DecodeResult TryDecodeWhole(ReadOnlySpan<byte> source, out MessageValue? value)
    {
        DecodeResult result = Results.Whole(source, TryDecode(source, out value));
        value = result.IsSuccess ? value : null;
        return Traits.IsBinary ? Results.InHex(result) : result;
    }

    /// <summary>Finds the first byte that could start this type, or gives -1.</summary>
    public int IndexOfStart(ReadOnlySpan<byte> source)
    {
        if (_indexOfStart is not null)
        {
            return _indexOfStart(source);
        }

        // A message may start with any byte.
        return source.IsEmpty ? -1 : 0;
    }

    /// <summary>Gives the untyped form of a value of the generated type.</summary>
    public MessageValue Describe(IMessage message) => new(this, _split(message));

    /// <summary>The place of a field in <see cref="Fields"/>, or -1.</summary>
    public int IndexOf(string field)
    {
        for (int i = 0; i < Fields.Count; i++)
        {
            if (Fields[i].Name == field)
            {
                return i;
            }
        }

        return -1;
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Whether a line that carries these frames is better shown in hex than as text.</summary>
    internal static bool AreBinary(IReadOnlyCollection<TypeDescriptor> frames) =>
        frames.Count > 0 && 2 * frames.Count(frame => frame.Traits.IsBinary) >= frames.Count;

    /// <summary>Whether the bytes are exactly one value of it.</summary>
    internal bool Reads(ReadOnlySpan<byte> source) => Results.Whole(source, _read(source, out _)).IsSuccess;

    /// <summary>The one value that some bytes are, or null.</summary>
    internal MessageValue? ValueOf(ByteString bytes) => TryDecodeWhole(bytes.Span, out MessageValue? value).IsSuccess ? value : null;

    /// <summary>The same, as the generated type.</summary>
    internal IMessage? MessageOf(ByteString bytes) =>
        Results.Whole(bytes.Span, _read(bytes.Span, out IMessage? message)).IsSuccess ? message : null;

    internal IMessage Create(IReadOnlyList<object?> values) => _create(values);

    private static DecodeResult Read<T>(ReadOnlySpan<byte> source, out IMessage? message)
        where T : IMessage<T>
    {
        DecodeResult result = T.TryDecode(source, out T value);
        message = result.IsSuccess ? value : null;
        return result;
    }
}
