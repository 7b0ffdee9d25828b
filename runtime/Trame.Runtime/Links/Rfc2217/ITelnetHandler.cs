namespace Trame.Links.Rfc2217;

/// <summary>Takes the parts of a Telnet stream, in their order.</summary>
internal interface ITelnetHandler
{
    void OnData(ReadOnlySpan<byte> data);

    /// <summary>Takes a WILL, WONT, DO or DONT.</summary>
    void OnNegotiation(byte verb, byte option);

    /// <summary>Takes what stood between SB and SE: the option, then its parameters.</summary>
    void OnSubnegotiation(ReadOnlySpan<byte> content);
}
