namespace Trame.Commands;

/// <summary>Something that a device did against its standard, whether or not the procedure could go on.</summary>
/// <param name="Clause">The clause that it breaks, or null for that of the command.</param>
/// <param name="Expected">What the standard asks for.</param>
/// <param name="Found">What the device did.</param>
public sealed record Deviation(string? Clause, string Expected, string Found)
{
    /// <summary>The deviation that a frame which does not decode stands for.</summary>
    public static Deviation Of(DecodeResult failure) => new(failure.Clause, $"{failure.Field}: {failure.Expected}", failure.Found);
}
