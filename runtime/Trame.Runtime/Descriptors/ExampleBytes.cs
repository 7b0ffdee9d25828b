namespace Trame.Descriptors;

/// <summary>One <c>wire</c>, <c>accepts</c> or <c>rejects</c> line of an example.</summary>
public sealed record ExampleBytes(Claim Claim, ByteString Bytes, SpecLine Source);
