namespace Trame.Codecs;

/// <summary>A change of bytes on their way to the wire. <see cref="Transcoder"/> says what its members do.</summary>
internal interface ITransform
{
    /// <summary>Whether some bytes look the same on the wire wherever they stand.</summary>
    bool IsLocal => true;

    int Decode(ReadOnlySpan<byte> wire, Span<byte> plain, bool isFinal, out bool hasEnded);

    int Measure(ReadOnlySpan<byte> plain);

    int Write(Span<byte> destination, int at, ReadOnlySpan<byte> plain);

    /// <summary>Where the plain byte stands that comes after some others.</summary>
    int OffsetOf(ReadOnlySpan<byte> wire, ReadOnlySpan<byte> before);
}
