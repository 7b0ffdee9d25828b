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
}
