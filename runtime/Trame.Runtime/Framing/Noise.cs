namespace Trame.Framing;

internal sealed record Noise(long Offset, int Length, DecodeResult Error, ByteString Bytes);
