using System.Globalization;
using Trame.Text;

namespace Trame.Links;

/// <summary>Checks what follows the question mark of an endpoint.</summary>
internal static class EndpointOptions
{
    private const string AnyFormat = "data bits (5 to 8), parity (N, E, O, M or S) and stop bits (1, 1.5 or 2), such as 7E1";
    private const string AnyDuration = "a duration of at most 24h with its unit, such as 50ms or 2s";

    private static readonly Scope Ports = new("serial ports", kind => kind is EndpointKind.Serial or EndpointKind.Rfc2217);
    private static readonly Scope Live = new("live links", kind => kind != EndpointKind.Replay);
    private static readonly Scope Any = new("any endpoint", _ => true);

    private static readonly Option[] Known =
    [
        new("baud", Live, "a positive whole number, such as 9600", IsSpeed),
        new("format", Live, AnyFormat, CharacterFormat.IsValid),
        Choice("handshake", Ports, "none", "rtscts", "xonxoff", "both"),
        Choice("dtr", Ports, "on", "off"),
        Choice("rts", Ports, "on", "off"),
        Choice("parity", Any, "even", "odd"),
        Choice("echo", Any, "on", "off"),
        new("turnaround", Any, AnyDuration, IsDuration),
        new("settle", Live, AnyDuration, IsDuration),
        Choice("reconnect", Live, "on", "off"),
    ];

    public static IReadOnlyDictionary<string, string> Parse(EndpointKind kind, string query)
    {
        var options = new Dictionary<string, string>();
        foreach (string pair in query.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            string[] parts = pair.Split('=', 2);
            Option option = Find(kind, parts[0]);
            string given = parts.ElementAtOrDefault(1) ?? "";
            string value = given.ToLowerInvariant();
            if (!option.Accepts(value))
            {
                throw new FormatException($"option '{option.Name}' takes {option.Expected}, not '{given}'");
            }

            if (!options.TryAdd(option.Name, value))
            {
                throw new FormatException($"option '{option.Name}' is given twice");
            }
        }

        string? conflict = Ports.Has(kind) ? FindPortConflict(kind, options) : FindGatewayConflict(options);
        return conflict is null ? options.AsReadOnly() : throw new FormatException(conflict);
    }

    private static Option Find(EndpointKind kind, string name)
    {
        Option? found = Array.Find(Known, option => option.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (found is not null && found.Scope.Has(kind))
        {
            return found;
        }

        string problem = found is null ? "is unknown" : $"is for {found.Scope.Name}";
        IEnumerable<string> allowed = Known.Where(option => option.Scope.Has(kind)).Select(option => option.Name);
        string list = string.Join(", ", allowed);
        throw new FormatException($"option '{name}' {problem}; the options here are {list}");
    }

    private static string? FindPortConflict(EndpointKind kind, Dictionary<string, string> options)
    {
        string? handshake = options.GetValueOrDefault("handshake");
        if (options.ContainsKey("parity") && options.GetValueOrDefault("format", "8n1") is not ['8', 'n', ..])
        {
            return "option 'parity' is computed in software and needs format=8N1 or 8N2; keep either 'parity' or 'format'";
        }

        if (options.ContainsKey("rts") && handshake is "rtscts" or "both")
        {
            return "option 'rts' cannot be set while the handshake drives that line";
        }

        return kind == EndpointKind.Rfc2217 && handshake == "both" ? "RFC 2217 has one handshake at a time: rtscts or xonxoff" : null;
    }

    private static string? FindGatewayConflict(Dictionary<string, string> options) =>
        options.ContainsKey("format") && !options.ContainsKey("baud")
            ? "option 'format' only counts bits here, and needs 'baud'; for 7E1 through an 8-bit gateway, write parity=even"
            : null;

    private static bool IsSpeed(string value) =>
        int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out int baud) && baud > 0;

    private static bool IsDuration(string value)
    {
        try
        {
            _ = Durations.Parse(value);
            return true;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    private static Option Choice(string name, Scope scope, params string[] values)
    {
        string allButLast = string.Join(", ", values[..^1]);
        return new Option(name, scope, $"{allButLast} or {values[^1]}", value => Array.IndexOf(values, value) >= 0);
    }

    private sealed record Scope(string Name, Func<EndpointKind, bool> Has);

    private sealed record Option(string Name, Scope Scope, string Expected, Func<string, bool> Accepts);
}
