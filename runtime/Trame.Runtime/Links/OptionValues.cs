using System.Globalization;
using Trame.Text;

namespace Trame.Links;

/// <summary>Reads the options of an endpoint, which parsing has already checked.</summary>
internal static class OptionValues
{
    public static int? Baud(this Endpoint endpoint) =>
        endpoint.Options.TryGetValue("baud", out string? text) ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    public static CharacterFormat Format(this Endpoint endpoint) =>
        endpoint.Options.TryGetValue("format", out string? text) ? CharacterFormat.Parse(text) : CharacterFormat.Default;

    public static bool? Switch(this Endpoint endpoint, string name) =>
        endpoint.Options.TryGetValue(name, out string? text) ? text == "on" : null;

    public static TimeSpan Duration(this Endpoint endpoint, string name) =>
        endpoint.Options.TryGetValue(name, out string? text) ? Durations.Parse(text) : TimeSpan.Zero;

    /// <summary>Whether a lost link is opened again. UDP has no connection to lose.</summary>
    public static bool Reconnects(this Endpoint endpoint) => endpoint.Switch("reconnect") == true && endpoint.Kind != EndpointKind.Udp;
}
