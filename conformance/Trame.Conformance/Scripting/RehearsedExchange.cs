namespace Trame.Conformance.Scripting;

/// <summary>What a host sends, and what a scenario first expects to come back.</summary>
/// <param name="Sent">The bytes on the line. Where a procedure numbers or cuts requests, and so their bytes vary, the request itself.</param>
internal sealed record RehearsedExchange(ByteString Sent)
{
    /// <summary>The reply to such a request.</summary>
    public ByteString? Answer { get; set; }

    /// <summary>Any other reply, as frames on the line.</summary>
    public List<byte> Reply { get; } = [];

    /// <summary>What follows the reply unasked.</summary>
    public List<ByteString> Events { get; } = [];
}
