namespace Trame;

/// <summary>Bytes are not the message that they were decoded as.</summary>
public sealed class DecodeException(string type, DecodeResult result) : FormatException($"Cannot decode {type}: {result}.")
{
    /// <summary>The offset, the field, what was expected and what was found.</summary>
    public DecodeResult Result { get; } = result;
}
