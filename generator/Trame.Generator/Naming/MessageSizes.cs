using Trame.Language.Model;

namespace Trame.Generator.Naming;

/// <summary>Estimates the memory that messages take, to tell which are structs and which are classes.</summary>
internal sealed class MessageSizes(IReadOnlyList<TypeModel> types)
{
    /// <summary>A message that takes more bytes than this is a class.</summary>
    private const int LargestStruct = 512;

    private const int Reference = sizeof(long);

    private readonly ILookup<TypeRef, TypeModel> _types = types.ToLookup(type => type.Ref);
    private readonly Dictionary<TypeRef, int> _sizes = [];

    public Seq<TypeRef> FindClasses() => types.Select(type => type.Ref).Where(type => SizeOf(type) > LargestStruct).ToSeq();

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
