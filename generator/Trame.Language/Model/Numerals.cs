namespace Trame.Language.Model;

/// <summary>How a number in text shows its sign and fills its width.</summary>
/// <param name="IsSigned">Whether it can be negative.</param>
/// <param name="Plus">The positive sign, when the sign has a column of its own.</param>
/// <param name="Pad">The padding that is written.</param>
/// <param name="ReadPad">The padding that is read besides zeros.</param>
internal sealed record Numerals(bool IsSigned = false, char? Plus = null, char Pad = '0', char? ReadPad = null)
{
    public int SignWidth => Plus is null ? 0 : 1;
}
