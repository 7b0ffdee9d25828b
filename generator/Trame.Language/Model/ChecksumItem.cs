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

    public uint WidthMask => uint.MaxValue >> (MaxWidth - Width);
}
