namespace Trame.Framing;

/// <summary>A whole frame that a line carried, or the start of bytes that are none.</summary>
/// <param name="Offset">Where it starts, among all the bytes received.</param>
/// <param name="Bytes">The frame.</param>
/// <param name="Sightings">Every form that the frame is. None for damage.</param>
/// <param name="Damage">Why the bytes are no frame.</param>
internal sealed record Piece(long Offset, ByteString Bytes, IReadOnlyList<Sighting> Sightings, DecodeResult Damage = default)
{
    public bool IsDamage => Sightings.Count == 0;
}
