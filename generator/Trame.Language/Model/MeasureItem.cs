namespace Trame.Language.Model;

/// <summary>A length or a count: a number that an encoder fills in.</summary>
internal abstract record MeasureItem(NumberCodec Codec) : Item
{
    /// <summary>What formulas call it. One among bits always has a name, which is that of its part.</summary>
    public string? Name { get; init; }

    /// <summary>For one among bits: the bytes of those bits, which stand just before this item. It then takes none of its own.</summary>
    public int? BitsSize { get; init; }
}
