namespace Trame.Language.Model;

/// <summary>Text, or bytes.</summary>
internal sealed record TextCodec(int Min, int Max, ByteSet Alphabet, bool IsBytes) : Codec
{
    /// <summary>What fills a fixed width, and is not part of the value.</summary>
    public char? Pad { get; init; }

    public bool AlignRight { get; init; }

    /// <summary>Whether spaces around the value are dropped.</summary>
    public bool Trim { get; init; }

    /// <summary>An enum whose spellings the text may not be.</summary>
    public EnumRef? Unlike { get; init; }

    /// <summary>Without one, each byte is a character. With one, sizes and the alphabet are still those of the bytes.</summary>
    public TextEncoding? Encoding { get; init; }

    public SizeRule? Size { get; init; }

    /// <summary>Padding fills the width, so a padded value can be empty.</summary>
    public int ShortestValue => Pad is null ? Min : 0;

    public override int? FixedLength => Fixed(Min, Max);
}
