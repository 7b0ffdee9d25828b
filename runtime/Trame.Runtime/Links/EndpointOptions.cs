using System.Globalization;

namespace Trame.Links;

/// <summary>Checks what follows the question mark of an endpoint.</summary>
internal static class EndpointOptions
{
    private static readonly Option[] Known =
    [
        new("baud", IsSerial: true, "a positive whole number, such as 9600", IsSpeed),
        new("format", IsSerial: true, "data bits (5 to 8), parity (N, E, O, M or S) and stop bits (1, 1.5 or 2), such as 7E1", IsFormat),
        Choice("handshake", isSerial: true, "none", "rtscts", "xonxoff", "both"),
        Choice("dtr", isSerial: true, "on", "off"),
        Choice("rts", isSerial: true, "on", "off"),
        Choice("parity", isSerial: false, "even", "odd"),
        Choice("echo", isSerial: false, "on", "off"),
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

        RefuseConflicts(options);
        return options.AsReadOnly();
    }

    private static Option Find(EndpointKind kind, string name)
    {
        bool Applies(Option option) => !option.IsSerial || kind == EndpointKind.Serial;

        Option? found = Array.Find(Known, option => option.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (found is not null && Applies(found))
        {
            return found;
        }

        string problem = found is null ? "is unknown" : "is for serial ports";
        throw new FormatException($"option '{name}' {problem}; the options here are {string.Join(", ", Known.Where(Applies).Select(option => option.Name))}");
    }

    private static void RefuseConflicts(Dictionary<string, string> options)
    {
        if (options.ContainsKey("parity") && options.GetValueOrDefault("format", "8n1") is not ['8', 'n', ..])
        {
            throw new FormatException("option 'parity' is computed in software and needs format=8N1 or 8N2; keep either 'parity' or 'format'");
        }

        if (options.ContainsKey("rts") && options.GetValueOrDefault("handshake") is "rtscts" or "both")
        {
            throw new FormatException("option 'rts' cannot be set while the handshake drives that line");
        }
    }

    private static bool IsSpeed(string value) => int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out int baud) && baud > 0;

    private static bool IsFormat(string value) => value is [>= '5' and <= '8', 'n' or 'e' or 'o' or 'm' or 's', .. "1" or "1.5" or "2"];

    private static Option Choice(string name, bool isSerial, params string[] values) =>
        new(name, isSerial, $"{string.Join(", ", values[..^1])} or {values[^1]}", value => Array.IndexOf(values, value) >= 0);

    private sealed record Option(string Name, bool IsSerial, string Expected, Func<string, bool> Accepts);
}
