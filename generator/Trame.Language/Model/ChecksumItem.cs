namespace Trame.Language.Model;

/// <summary>The algorithm's result, cut to its width, then reduced, combined with <see cref="XorOut"/>, masked and offset.</summary>
internal sealed record ChecksumItem(Algorithm Algorithm, ItemRange Range, NumberCodec Codec, int Width) : Item
{
    public const int MaxWidth = 32;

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

    /// <summary>Whether it may be absent. Unless <see cref="When"/> says, it is always written.</summary>
    public bool IsOptional { get; init; }

    public BoundExpression? When { get; init; }

    /// <summary>The bytes before an optional one.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>The bytes that show that an optional one is there.</summary>
    public ByteSet First { get; init; }

    /// <summary>Whether the room that it takes varies. It then follows its range, and is read and written where it stands.</summary>
    public bool IsLoose => IsOptional || Codec.FixedLength is null;

    /// <summary>Whether the room that an encoder gives it depends on its value.</summary>
    public bool IsUnpadded => Codec.WrittenWidth < Codec.MaxWidth;

    public uint WidthMask => uint.MaxValue >> (MaxWidth - Width);
}
