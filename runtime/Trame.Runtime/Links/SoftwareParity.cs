namespace Trame.Links;

/// <summary>The parity that bit 7 carries when 7-bit characters travel as 8-bit bytes.</summary>
public enum SoftwareParity
{
    /// <summary>Each byte has an even number of ones.</summary>
    Even,

    /// <summary>Each byte has an odd number of ones.</summary>
    Odd,
}
