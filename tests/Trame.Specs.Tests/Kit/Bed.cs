using Trame.Commands;
using Trame.Conformance;
using Trame.Devices;
using Trame.Links;
using Trame.Testing;
using Trame.Testing.Devices;

namespace Trame.Specs.Tests.Kit;

/// <summary>A device of the catalogue on a virtual line, with the suite that judges it.</summary>
internal sealed class Bed
{
    /// <param name="name">The device.</param>
    /// <param name="baud">The speed of the line. Without one, it takes no time.</param>
    public Bed(string name, int? baud = null)
    {
        var clock = new VirtualClock();
        Entry = DeviceCatalog.Named(name);
        Device = Entry.Create(clock);
        Link = baud is { } speed
            ? new SerialLine(Device.OpenPort(), clock, speed).Open(FormattableString.Invariant($"baud={speed}"))
            : new SimulatedLink(Device.OpenPort(), clock);
        Suite = SuiteOf(Entry.Spec, [.. Entry.Settings.Select(setting => $"{setting.Key}={setting.Value}")]);
    }

    public TestDevice Entry { get; }

    public IInspectableSimulator Device { get; }

    public ILink Link { get; }

    public ConformanceSuite Suite { get; }

    public static ConformanceSuite SuiteOf(string spec, params string[] settings)
    {
        Protocol protocol = BuiltInProtocols.Find(spec);
        var all = new Settings(protocol.Descriptor);
        foreach (string[] keyAndValue in settings.Select(setting => setting.Split('=', 2)))
        {
            all = all.With(keyAndValue[0], keyAndValue[1]);
        }

        return new ConformanceSuite(protocol, all);
    }

    public static string Explain(IEnumerable<CaseResult> results) =>
        string.Join("\n", results.Take(3).Select(result => $"[{result.Clause}] {result.Failure?.Source} {result.Transcript}"));

    /// <summary>A virtual line passes bit 7 as it is, which is what software parity does.</summary>
    public Task<Report> RunAsync(Effect allow, RunOptions options = null, CancellationToken cancellationToken = default)
    {
        RunTarget target = RunTarget.Device(Link, Entry.Name, hasSoftwareParity: true);
        RunOptions brisk = (options ?? new RunOptions()) with { Allow = allow, Timeout = TimeSpan.FromMilliseconds(500) };
        return ConformanceRun.RunAsync(
            [Suite],
            target,
            brisk with
            {
                Operator = brisk.Operator ?? new ObligingOperator(Device),
            },
            cancellationToken
        );
    }
}
