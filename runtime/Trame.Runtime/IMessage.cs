using System.ComponentModel;
using Trame.Codecs;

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

/// <summary>A message that can also be decoded.</summary>
public interface IMessage<TSelf> : IMessage
    where TSelf : IMessage<TSelf>
{
    /// <summary>The most bytes that a value can take.</summary>
    static abstract int MaxLength { get; }

    /// <summary>For the runtime: how it stands on a line.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    static virtual WireTraits Traits => WireTraits.Unknown;

    /// <summary>Reads a value. A frame is read from the start of <paramref name="source"/>; any other message must fill it.</summary>
    /// <param name="source">The bytes.</param>
    /// <param name="value">The value, meaningful only on success.</param>
    static abstract DecodeResult TryDecode(ReadOnlySpan<byte> source, out TSelf value);

    /// <summary>Reads the one value that fills <paramref name="source"/>.</summary>
    /// <exception cref="DecodeException">The bytes are anything else.</exception>
    static abstract TSelf Decode(ReadOnlySpan<byte> source);
}

/// <summary>A message that shows where it ends, so that it can be found in a stream.</summary>
public interface IFrame<TSelf> : IMessage<TSelf>
    where TSelf : IFrame<TSelf>
{
    /// <summary>The bytes that may stand between frames without being noise.</summary>
    static abstract ReadOnlySpan<byte> Fill { get; }

    /// <summary>Finds the first byte that could start this frame.</summary>
    /// <returns>Its index, or -1.</returns>
    static abstract int IndexOfStart(ReadOnlySpan<byte> source);
}
