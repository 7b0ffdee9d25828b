using Trame.Commands;
using Trame.Conformance;
using Trame.Devices;
using Trame.Links;
using Trame.Specs.Tests.Kit;

namespace Trame.Specs.Tests.Lcr;

/// <summary>Stations are on lines of 1200 baud, where 7,200 bytes take a minute.</summary>
public class ByteBudgetTests
{
    private const int MostForLcr = 165_000;
    private const int MostWithTheTransport = 200_000;

    [Fact]
    public async Task A_full_run_of_the_transport_and_LCR_on_the_simulators_stays_within_its_budget()
    {
        int transport = await BytesOnSimulatorAsync("nfp99302");
        int lcr = await BytesOnSimulatorAsync("lcr");

        Assert.InRange(lcr, 1, MostForLcr);
        Assert.InRange(transport + lcr, 1, MostWithTheTransport);
    }

    [Theory]
    [InlineData("lcr/Default")]
    [InlineData("lcr/EveryUserConfigured")]
    [InlineData("lcr/EverythingMerges")]
    [InlineData("lcr/AnotherVendor")]
    public async Task So_does_a_full_run_on_an_independent_station(string name)
    {
        var bed = new Bed(name);

        Assert.InRange(await BytesAsync(bed.Suite, bed.Link), 1, MostForLcr);
    }

    private static Task<int> BytesOnSimulatorAsync(string spec)
    {
        var clock = new VirtualClock();
        ConformanceSuite suite = Bed.SuiteOf(spec);
        return BytesAsync(suite, new SimulatedLink(suite.CreateSimulator(clock).OpenPort(), clock));
    }

    private static async Task<int> BytesAsync(ConformanceSuite suite, ILink link)
    {
        var counted = new CountingLink(link);
        RunTarget target = RunTarget.Device(counted, "test", hasSoftwareParity: true);

        Report report = await ConformanceRun.RunAsync([suite], target, new() { Allow = Effect.Destructive });

        // A run that judges less would move less.
        Assert.True(report.Count(Verdict.Pass) > 0.95 * report.Results.Count(), report.Conclusion);
        return counted.Bytes;
    }
}
