namespace Trame.Language.Model;

/// <summary>How a number in BCD shows its sign.</summary>
/// <param name="Plus">The positive sign, when the sign has a nibble of its own. Otherwise a minus takes the place of the first digit.</param>
/// <param name="Minus">The negative sign.</param>
/// <param name="IsLast">Whether the sign follows the digits.</param>
internal sealed record SignNibbles(int? Plus, int Minus, bool IsLast);
