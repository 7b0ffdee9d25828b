namespace Trame;

/// <summary>A value that a spec lays out as bytes.</summary>
public interface IMessage
{
    /// <summary>Gives the bytes of this value.</summary>
    /// <exception cref="EncodeException">The value breaks a rule of the spec.</exception>
    byte[] Encode();

    /// <summary>Writes the bytes of this value.</summary>
    /// <returns>False when they do not fit in <paramref name="destination"/>.</returns>
    /// <exception cref="EncodeException">The value breaks a rule of the spec.</exception>
    bool TryEncode(Span<byte> destination, out int written);

    /// <summary>Lists every rule of the spec that this value breaks.</summary>
    IReadOnlyList<Violation> Validate();
}
