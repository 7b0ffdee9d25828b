using Trame.Language.Text;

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

    public int ShortestValue => Pad is null ? Min : 0;

    public override int? FixedLength => Fixed(Min, Max);

    public override string Expected => Describe(Min);

    public string Describe(int shortest) =>
        Printable.Amount(shortest, Max, IsBytes ? "byte" : "character")
        + (Alphabet == ByteSet.All ? "" : $" of {Alphabet.Describe()}")
        + (Unlike is null ? "" : $", and no {Unlike.Name}");
}
