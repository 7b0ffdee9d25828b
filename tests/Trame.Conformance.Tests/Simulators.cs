using Trame.Descriptors;
using Trame.Devices;
using Trame.Links;
using Trame.Text;

namespace Trame.Conformance.Tests;

/// <summary>Talks to a spec's own simulator with literal bytes, on virtual time.</summary>
internal static class Simulators
{
    public static SimulatedLink LinkTo(ProtocolDescriptor spec, Settings settings = null, List<string> display = null)
    {
        var clock = new VirtualClock();
        ISimulator simulator = new ConformanceSuite(spec, settings).CreateSimulator(clock);
        simulator.Displayed += line => display?.Add(line);
        return new SimulatedLink(simulator.OpenPort(), clock);
    }

    /// <summary>Sends some bytes, and gives all that comes within a time.</summary>
    public static async Task<string> TalkAsync(this ILink link, string sent, double seconds = 0.25)
    {
        await link.WriteAsync(Notation.Parse(sent));
        long start = link.Time.GetTimestamp();
        List<byte> heard = [];
        byte[] buffer = new byte[1024];
        for (
            TimeSpan left = TimeSpan.FromSeconds(seconds);
            left > TimeSpan.Zero;
            left = TimeSpan.FromSeconds(seconds) - link.Time.GetElapsedTime(start)
        )
        {
            heard.AddRange(buffer[..await link.ReadAsync(buffer, left)]);
        }

        return Notation.Format([.. heard]);
    }
}
