namespace Trame.Links;

/// <summary>The transport that an <see cref="Endpoint"/> names.</summary>
public enum EndpointKind
{
    /// <summary><c>tcp://HOST:PORT</c>.</summary>
    Tcp,

    /// <summary><c>udp://HOST:PORT</c>.</summary>
    Udp,

    /// <summary><c>serial:PORT</c>.</summary>
    Serial,

    /// <summary><c>replay:FILE</c>, a recorded dialogue.</summary>
    Replay,

    /// <summary><c>rfc2217://HOST:PORT</c>, a port server that takes serial settings.</summary>
    Rfc2217,
}
