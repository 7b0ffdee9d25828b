namespace Trame.Language.Model;

/// <summary>How one value is written.</summary>
internal abstract record Codec
{
    /// <summary>Its size in bytes, when every value has the same.</summary>
    public abstract int? FixedLength { get; }

    protected static int? Fixed(int min, int max) => min == max ? min : null;
}
