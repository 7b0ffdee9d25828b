using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace Trame.Links;

/// <summary>
/// Where a link goes: <c>tcp://HOST:PORT</c>, <c>udp://HOST:PORT</c>, <c>rfc2217://HOST:PORT</c>, <c>serial:PORT</c>
/// or <c>replay:FILE</c>, then <c>?option=value&amp;…</c>.
/// </summary>
/// <remarks>Two endpoints are equal when their texts are.</remarks>
public sealed record Endpoint
{
    private const int LongestHostName = 253;

    private readonly string _text;

    private Endpoint(string text)
    {
        _text = text;
        string[] placeAndQuery = text.Split('?', 2);
        string[] schemeAndPlace = placeAndQuery[0].Split(':', 2);
        Kind = (schemeAndPlace[0].ToLowerInvariant(), schemeAndPlace.Length) switch
        {
            ("tcp", 2) => EndpointKind.Tcp,
            ("udp", 2) => EndpointKind.Udp,
            ("rfc2217", 2) => EndpointKind.Rfc2217,
            ("serial", 2) => EndpointKind.Serial,
            ("replay", 2) => EndpointKind.Replay,
            _ => throw new FormatException("write tcp://HOST:PORT, udp://HOST:PORT, rfc2217://HOST:PORT, serial:PORT or replay:FILE"),
        };

        if (IsOnNetwork)
        {
            (Host, Port) = ParseAddress(schemeAndPlace[1]);
        }
        else
        {
            Path = ParsePath(schemeAndPlace[1]);
        }

        Options = EndpointOptions.Parse(Kind, placeAndQuery.ElementAtOrDefault(1) ?? "");
    }

    /// <summary>The transport.</summary>
    public EndpointKind Kind { get; }

    /// <summary>The host's name or address, without brackets. Empty for a serial port and a recording.</summary>
    public string Host { get; } = "";

    /// <summary>The TCP or UDP port, or 0.</summary>
    public int Port { get; }

    /// <summary>The serial port's name or the recording's file. Empty for an endpoint on a network.</summary>
    public string Path { get; } = "";

    /// <summary>The options that were given, checked, with names and values in lower case.</summary>
    public IReadOnlyDictionary<string, string> Options { get; }

    internal bool IsOnNetwork => Kind is EndpointKind.Tcp or EndpointKind.Udp or EndpointKind.Rfc2217;

    /// <summary>Reads an endpoint.</summary>
    /// <exception cref="FormatException">The text is not one. The message says what to write.</exception>
    public static Endpoint Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        try
        {
            return new Endpoint(text.Trim());
        }
        catch (FormatException cause)
        {
            throw new FormatException($"'{text}' is not a valid endpoint: {cause.Message}.");
        }
    }

    /// <inheritdoc/>
    public bool Equals(Endpoint? other) => _text == other?._text;

    /// <inheritdoc/>
    public override int GetHashCode() => _text.GetHashCode(StringComparison.Ordinal);

    /// <summary>The text that was parsed.</summary>
    public override string ToString() => _text;

    private static (string Host, int Port) ParseAddress(string place)
    {
        string address = place.TrimEnd('/');
        int colon = address.LastIndexOf(':');
        if (!address.StartsWith("//", StringComparison.Ordinal) || colon <= address.LastIndexOf(']'))
        {
            throw new FormatException("it needs //HOST:PORT, as in tcp://127.0.0.1:4001");
        }

        string port = address[(colon + 1)..];
        if (!ushort.TryParse(port, NumberStyles.None, CultureInfo.InvariantCulture, out ushort number))
        {
            throw new FormatException($"the port must be a number from 0 to 65535, not '{port}'");
        }

        return (ParseHost(address[2..colon]), number);
    }

    private static string ParseHost(string host)
    {
        if (host is ['[', .. string inner, ']'])
        {
            bool isIPv6 = IPAddress.TryParse(inner, out IPAddress? address) && address.AddressFamily == AddressFamily.InterNetworkV6;
            return isIPv6 ? inner : throw new FormatException($"'{inner}' is not an IPv6 address");
        }

        string? problem = host switch
        {
            "" => "the host is missing; write 127.0.0.1 for this machine alone, or 0.0.0.0 to listen on every interface",
            _ when host.Contains(':') => "an IPv6 address goes in brackets, as in tcp://[::1]:4001",
            _ when IsMistypedAddress(host) => $"'{host}' is not an IPv4 address, which has four numbers up to 255 without leading zeros",
            _ when !IsHostName(host) => $"'{host}' is not a host name",
            _ => null,
        };
        return problem is null ? host : throw new FormatException(problem);
    }

    private static bool IsHostName(string host) => host.Length <= LongestHostName && Uri.CheckHostName(host) != UriHostNameType.Unknown;

    // The system would read 192.168.1.010 as octal and 10.1.2 as 10.1.0.2, and reach another device.
    private static bool IsMistypedAddress(string host) =>
        IPAddress.TryParse(host, out IPAddress? address) ? address.ToString() != host : host.All(c => c == '.' || char.IsAsciiDigit(c));

    private string ParsePath(string place)
    {
        if (Kind != EndpointKind.Serial)
        {
            return place.Length > 0 ? place : throw new FormatException("name the recording's file");
        }

        // People write serial://COM3, after the other kinds.
        string port = place.StartsWith("//", StringComparison.Ordinal) ? place[2..] : place;
        return port.Length > 0 ? port : throw new FormatException("name the port, as in serial:COM3 or serial:/dev/ttyUSB0");
    }
}
