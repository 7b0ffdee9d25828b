using Trame.Language.Model;

namespace Trame.Generator.Naming;

/// <summary>Estimates the memory that messages take, to tell which are classes and which others hold something on the heap.</summary>
internal sealed class MessageSizes(IReadOnlyList<TypeModel> types)
{
    /// <summary>A message that takes more bytes than this is a class.</summary>
    private const int LargestStruct = 512;

    private const int Reference = sizeof(long);

    private readonly ILookup<TypeRef, TypeModel> _types = types.ToLookup(type => type.Ref);
    private readonly Dictionary<TypeRef, int> _sizes = [];
    private readonly Dictionary<TypeRef, bool> _allocates = [];

    public Seq<TypeRef> FindClasses() => types.Select(type => type.Ref).Where(type => SizeOf(type) > LargestStruct).ToSeq();

    public Seq<TypeRef> FindAllocating() => types.Select(type => type.Ref).Where(Allocates).ToSeq();

    private bool Allocates(TypeRef type)
    {
        if (!_allocates.TryGetValue(type, out bool allocates))
        {
            allocates = SizeOf(type) > LargestStruct || _types[type].First().Fields.Any(Allocates);
            _allocates[type] = allocates;
        }
        return allocates;
    }

    private bool Allocates(Field field) =>
        field is { Presence: Presence.Repeated } or { Codec: TextCodec } || (field.Codec is MessageCodec inner && Allocates(inner.Type));

    private int SizeOf(TypeRef type)
    {
        if (!_sizes.TryGetValue(type, out int size))
        {
            size = _types[type].First().Fields.Sum(SizeOf);
            _sizes[type] = size;
        }

        return size;
    }

    private int SizeOf(Field field) =>
        field switch
        {
            { Presence: Presence.Repeated } => Reference,
            { Codec: MessageCodec message } => SizeAsField(message.Type),
            { Codec: DecimalCodec or NumberCodec { Scale: > 0 } } => sizeof(decimal),
            { Codec: FlagCodec } => sizeof(bool),
            { Codec: EnumCodec or NumberCodec { NaturalMax: <= int.MaxValue } } => sizeof(int),
            _ => sizeof(long),
        };

    private int SizeAsField(TypeRef type)
    {
        int size = SizeOf(type);

        // Even a struct without fields takes a byte.
        return size > LargestStruct ? Reference : Math.Max(size, 1);
    }
}
