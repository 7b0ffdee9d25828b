using Trame.Faults;

namespace Trame;

/// <summary>Bytes are not the message that they were decoded as.</summary>
public sealed class DecodeException(string type, DecodeResult result)
    : FormatException(RuntimePhrases.CannotDecode.With(type, result.ToString()).ToString())
{
    /// <summary>The offset, the field, what was expected and what was found.</summary>
    public DecodeResult Result { get; } = result;
}
