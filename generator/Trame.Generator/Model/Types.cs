using Trame.Generator.Syntax;

namespace Trame.Generator.Model;

/// <summary>What a user of an enum needs to know of it.</summary>
/// <param name="Name">Its name in the spec.</param>
/// <param name="FullName">Its C# type.</param>
/// <param name="Descriptor">The C# expression for its descriptor.</param>
/// <param name="Number">How it is written when its members are numbers.</param>
/// <param name="IsOpen">Whether it allows numbers that no member has.</param>
/// <param name="FixedLength">Its size, when all members have the same.</param>
/// <param name="Expected">Its members in words.</param>
internal sealed record EnumRef(
    string Name,
    string FullName,
    string Descriptor,
    NumberCodec? Number,
    bool IsOpen,
    int? FixedLength,
    string Expected
)
{
    public string CodecName => FullName + "Codec";
}

internal sealed record EnumMemberModel(string Name, string Identifier, string Doc, long Value, Seq<string> Spellings);

internal sealed record EnumModel(EnumRef Ref, string Identifier, string Doc, Seq<EnumMemberModel> Members)
{
    public bool IsSpelled => Members.Any(member => member.Spellings.Count > 0);
}

/// <summary>What a user of a message needs to know of it.</summary>
internal sealed record TypeRef(string Name, string FullName, string Descriptor, bool IsStruct, int? FixedLength);

internal sealed record TypeModel(TypeRef Ref, string Identifier, string Doc, Layout Layout, Seq<Item> Items)
{
    public string? Clause { get; init; }

    /// <summary><c>Host</c>, <c>Device</c> or <c>Either</c>.</summary>
    public string From { get; init; } = "Either";

    public WidthChoice? Width { get; init; }

    public Seq<ComputedField> Computed { get; init; }

    public Seq<Requirement> Requirements { get; init; }

    /// <summary>In words: what separates them. The first is written.</summary>
    public string Separators { get; init; } = "";

    public int MaxLength { get; init; }

    public ByteSet FirstBytes { get; init; }

    public Traits Traits { get; init; } = new();

    /// <summary>Its fields in the order of its constructor.</summary>
    public IEnumerable<Field> Fields => Items.SelectMany(item => item.Fields).Concat(Width is null ? [] : [Width.Field]);

    /// <summary>Its <c>oneof</c> items, with those of its encoded parts.</summary>
    public IEnumerable<ChoiceItem> Choices => ChoicesIn(Items);

    private static IEnumerable<ChoiceItem> ChoicesIn(Seq<Item> items) =>
        items.SelectMany(item =>
            item is EncodedItem encoded ? ChoicesIn(encoded.Items)
            : item is ChoiceItem choice ? [choice]
            : []
        );
}

/// <summary>The types of one spec. It holds no source position, so moving or commenting lines does not change it.</summary>
internal sealed record CodecsModel(string HintName, string Namespace, string Fill, Seq<EnumModel> Enums, Seq<TypeModel> Types);
