namespace Trame.Generator.Model;

/// <summary>A part of a layout.</summary>
internal abstract record Item
{
    public string? Clause { get; init; }

    /// <summary>The fields that it gives its message, in order.</summary>
    public virtual IEnumerable<Field> Fields => [];
}

/// <summary>Fixed bytes. The first spelling is written; a trailer may be missing.</summary>
internal sealed record LiteralItem(Seq<string> Spellings, bool IsTrailer = false) : Item;

/// <summary>Bytes that are written as filler and read as anything.</summary>
internal sealed record ReservedItem(int Size, char Filler) : Item;

internal sealed record FieldItem(Field Field) : Item
{
    public override IEnumerable<Field> Fields => [Field];
}

internal sealed record ChoiceItem(string Name, Seq<Field> Choices) : Item
{
    public override IEnumerable<Field> Fields => Choices;
}

/// <summary>Some bits of a number: a field, a fixed value, or reserved when it is neither.</summary>
internal sealed record BitPart(int Shift, int Width, Field? Field, ulong? Fixed)
{
    public ulong Mask => Width == 64 ? ulong.MaxValue : (1UL << Width) - 1;
}

internal sealed record BitsItem(NumberCodec Carrier, Seq<BitPart> Parts) : Item
{
    public ulong FixedMask => Parts.Aggregate(0UL, (mask, part) => part.Fixed is null ? mask : mask | (part.Mask << part.Shift));

    public ulong FixedBits => Parts.Aggregate(0UL, (bits, part) => bits | ((part.Fixed ?? 0) << part.Shift));

    public override IEnumerable<Field> Fields => Parts.Select(part => part.Field).OfType<Field>();
}

/// <summary>Bit fields over more bytes than a number holds. Their shifts count from the lowest bit of all the bytes, read as one number.</summary>
internal sealed record LongBitsItem(int Size, bool IsLittleEndian, Seq<BitPart> Parts) : Item
{
    public override IEnumerable<Field> Fields => Parts.Select(part => part.Field).OfType<Field>();
}

/// <summary>The items of one list from <paramref name="Start"/> up to, and without, <paramref name="End"/>.</summary>
internal readonly record struct ItemRange(int Start, int End)
{
    public bool Contains(int index) => index >= Start && index < End;
}

/// <summary>The item whose end a length gives.</summary>
/// <param name="Index">Its place in the list.</param>
/// <param name="MaxLength">The most bytes that it can take.</param>
/// <param name="Tail">The bytes between its end and the end of the length's range.</param>
internal sealed record SizedItem(int Index, int MaxLength, int Tail);

/// <summary>The number of bytes in a range, plus <paramref name="Adjust"/>.</summary>
internal sealed record LengthItem(NumberCodec Codec, ItemRange Range, int Adjust, SizedItem? Sized) : Item;

/// <summary>The number of elements of the repeated field at <paramref name="Target"/>.</summary>
internal sealed record CountItem(NumberCodec Codec, int Target) : Item;

internal enum Algorithm
{
    Xor,
    Sum,
    NegatedSum,
    Fletcher,
    Crc,
}

/// <summary>The algorithm's result, cut to its width, then reduced, combined with <see cref="XorOut"/>, masked and offset.</summary>
internal sealed record ChecksumItem(Algorithm Algorithm, ItemRange Range, NumberCodec Codec, int Width) : Item
{
    public uint Initial { get; init; }

    public uint Polynomial { get; init; }

    public bool ReflectIn { get; init; }

    public bool ReflectOut { get; init; }

    public uint? Modulus { get; init; }

    public uint XorOut { get; init; }

    public uint? Mask { get; init; }

    public uint Offset { get; init; }

    /// <summary>The bits of the received checksum that are not compared.</summary>
    public uint Ignore { get; init; }

    public uint WidthMask => uint.MaxValue >> (32 - Width);
}

/// <summary>Items written as hex pairs or, when there are escapes, with byte stuffing.</summary>
/// <param name="Escapes">Triples: a reserved byte, and the two that stand for it.</param>
/// <param name="Items">What is encoded.</param>
/// <param name="MaxPlain">The most bytes that the items take before encoding.</param>
internal sealed record EncodedItem(string Escapes, Seq<Item> Items, int MaxPlain) : Item
{
    public override IEnumerable<Field> Fields => Items.SelectMany(item => item.Fields);
}
