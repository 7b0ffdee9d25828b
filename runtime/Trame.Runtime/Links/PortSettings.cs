namespace Trame.Links;

/// <summary>How a serial line is set, on this machine or at a port server, and which side computes its parity.</summary>
internal sealed record PortSettings(int Baud, CharacterFormat Format)
{
    public const int DefaultBaud = 9600;

    public bool UsesXonXoff { get; init; }

    public bool UsesRtsCts { get; init; }

    public bool? Dtr { get; init; }

    public bool? Rts { get; init; }

    /// <summary>
    /// On the wire, 7E1 is 8N1 with parity in bit 7, and computing it here catches every error on any system.
    /// With XON/XOFF the port must do it, since it would not know those two characters with a parity bit in them.
    /// </summary>
    public bool HasSoftwareParity => Format is { DataBits: 7, Parity: > ParityKind.None and <= ParityKind.Space } && !UsesXonXoff;

    /// <summary>The format that the port itself is given.</summary>
    public CharacterFormat PortFormat => HasSoftwareParity ? Format with { DataBits = 8, Parity = ParityKind.None } : Format;

    /// <summary>The line as the port itself shows it.</summary>
    public LineProperties Line => new() { CharacterTime = Format.TimeAt(Baud), IsSevenBit = PortFormat.DataBits < 8 };

    public static PortSettings Of(Endpoint endpoint)
    {
        string? handshake = endpoint.Options.GetValueOrDefault("handshake");
        return new PortSettings(endpoint.Baud() ?? DefaultBaud, endpoint.Format())
        {
            UsesXonXoff = handshake is "xonxoff" or "both",
            UsesRtsCts = handshake is "rtscts" or "both",
            Dtr = endpoint.Switch("dtr"),
            Rts = endpoint.Switch("rts"),
        };
    }

    /// <summary>Makes a port that was given <see cref="PortFormat"/> carry <see cref="Format"/>.</summary>
    public ILink Adapt(ILink port) => HasSoftwareParity ? new ParityLink(port, Format.Parity) : port;
}
