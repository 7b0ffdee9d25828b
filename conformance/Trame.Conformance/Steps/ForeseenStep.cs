namespace Trame.Conformance.Steps;

/// <summary>The bytes of a <c>send</c>, or the request of an <c>ask</c>, that has not run yet.</summary>
internal sealed record ForeseenStep(ByteString Bytes, bool IsAsked);
