using System.ComponentModel;

namespace Trame.Codecs;

/// <summary>For generated code: how a type stands on a line.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class WireTraits
{
    /// <summary>A frame that says nothing of itself is looked for anywhere.</summary>
    internal static WireTraits Unknown { get; } = new() { StartsWithFixedBytes = true, HasStartMarker = true };

    /// <summary>Whether a frame starts with bytes that the spec spells out, and not with data.</summary>
    public bool StartsWithFixedBytes { internal get; init; }

    /// <summary>Whether its first byte shows that a frame starts, also in the middle of other bytes.</summary>
    public bool HasStartMarker { internal get; init; }

    /// <summary>Whether it has a checksum, at any depth.</summary>
    public bool HasChecksum { internal get; init; }

    /// <summary>Whether it has binary numbers that a line of seven bits cannot carry.</summary>
    public bool NeedsEightBits { internal get; init; }

    /// <summary>The one or two bytes that a frame can end with. None where it ends with data or a checksum.</summary>
    public IReadOnlyList<ByteString> Terminators { internal get; init; } = [];

    /// <summary>Whether such bytes can also stand inside a frame, so that they do not show where a damaged one ends.</summary>
    public bool HoldsTerminator { internal get; init; }

    /// <summary>The bytes that may follow a frame.</summary>
    public ByteString Trailer { internal get; init; }

    /// <summary>The byte that ends a frame, where it may also be the first of the next.</summary>
    public byte? SharedFlag { internal get; init; }

    /// <summary>How long a silence ends the frame, if nothing else does. Otherwise zero.</summary>
    public TimeSpan Silence { internal get; init; }

    /// <summary>Whether its bytes are better shown in hex than as text.</summary>
    public bool IsBinary { internal get; init; }

    /// <summary>The byte stuffings in it, each as <see cref="Transcoder.Escaping"/> takes them.</summary>
    public IReadOnlyList<ByteString> Escapes { internal get; init; } = [];

    /// <summary>The transforms in it that add to bytes, combine them or take their zeros out.</summary>
    public IReadOnlyList<Transcoder> Rewritings { internal get; init; } = [];

    /// <summary>The encodings of its texts, by the numbers that .NET knows them by.</summary>
    public IReadOnlyList<int> CodePages { internal get; init; } = [];

    /// <summary>Whether a capture, which shows no silences, has such a frame only after a terminator.</summary>
    internal bool OnlyBeginsLine => !HasStartMarker && Terminators.Count > 0;

    internal bool EndsInSilence => Silence > TimeSpan.Zero;
}
