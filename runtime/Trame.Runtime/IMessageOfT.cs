using System.ComponentModel;
using Trame.Codecs;

namespace Trame;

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
