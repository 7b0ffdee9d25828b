namespace Trame.Conformance.Scripting;

/// <summary>What a host sends and, as frames on the line, what a scenario first expects to come back.</summary>
internal sealed record RehearsedExchange(ByteString Sent)
{
    public List<byte> Reply { get; } = [];
}
