using System.Text.RegularExpressions;
using Trame.Conformance;

namespace Trame.Specs.Tests.Kit;

/// <summary>Our own use of the kit as a regression test: each case on a fresh simulator.</summary>
public class SnapshotTests
{
    private static readonly Dictionary<string, ConformanceSuite> Suites = BuiltInProtocols.Names.ToDictionary(
        name => name,
        name => new ConformanceSuite(BuiltInProtocols.Find(name))
    );

    public static IEnumerable<object[]> GeneriqueCases => Suites["generique"].TheoryData;

    [Theory]
    [MemberData(nameof(GeneriqueCases))]
    public async Task Case(string id)
    {
        CaseResult result = await Suites["generique"].RunAsync(id);

        await Verify(result.Transcript).UseDirectory("Snapshots/Generique").UseFileName(id.Split('/')[^1]);
    }

    [Fact]
    public void Ids_make_distinct_file_names_on_any_system()
    {
        string[] ids = [.. Suites.Values.SelectMany(suite => suite.Cases).Select(each => each.Id)];

        Assert.All(ids, id => Assert.Matches("^[A-Za-z0-9_./-]+$", id));

        // The kit numbers the cases that would share an id. That is taken off, since ours must differ by what they test.
        IEnumerable<string> unnumbered = ids.Select(id => Regex.Replace(id, @"\.case[0-9]+$", ""));
        Assert.Distinct(unnumbered.Select(id => id.Replace('/', '-')), StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The larger suites are one file each. Of LCR's derived cases, those of two rights stand for the rest.</summary>
    [Theory]
    [InlineData("comidx")]
    [InlineData("nfp99302")]
    [InlineData("lcr")]
    public async Task Transcripts(string spec)
    {
        static bool IsShown(ConformanceCase each) =>
            each.Cell is null or { Right.Name: "CFAC" or "INIT_ZT" } && !each.Id.Contains("/codec.", StringComparison.Ordinal);

        var transcripts = new List<string>();
        foreach (ConformanceCase each in Suites[spec].Cases.Where(IsShown))
        {
            transcripts.Add((await Suites[spec].RunAsync(each.Id)).Transcript);
        }

        await Verify(string.Join("\n", transcripts)).UseDirectory("Snapshots").UseFileName(spec);
    }

    [Theory]
    [InlineData("generique")]
    [InlineData("comidx", "gross=500", "tare=0")]
    [InlineData("comidx", "model=basic", "station=0")]
    [InlineData("nfp99302", "address=Z9x", "block_size=249")]
    [InlineData("lcr", "mode=test", "users=1=ALPHA/ONE1 5=BETA/TWO2")]
    [InlineData("lcr", "mode=terminal", "switch=off")]
    [InlineData(
        "lcr",
        "id_lifetime=30s",
        "sample.CFS=K=1|K=2",
        "sample.ST_AL=PORT=1|PORT=2",
        "sample.INIT_PARTIAL=Z",
        "sample.CF_ALL=Z",
        "sample.ACT=1"
    )]
    public async Task The_built_in_simulators_fail_no_case(string spec, params string[] settings)
    {
        Report report = await ConformanceRun.RunAsync([Bed.SuiteOf(spec, settings)], RunTarget.Simulators);

        List<CaseResult> wrong = [.. report.Results.Where(result => result.Verdict is Verdict.Fail or Verdict.Error)];
        Assert.True(wrong.Count == 0 && report.Count(Verdict.Pass) > 20, Bed.Explain(wrong));

        // No case is skipped for want of a setting that was given.
        IEnumerable<CaseResult> skipped = report.Results.Where(result => result.Verdict == Verdict.Skipped);
        foreach (string given in settings.Select(setting => setting.Split('=')[0]))
        {
            Assert.DoesNotContain(skipped, result => result.Reason.EndsWith(given, StringComparison.Ordinal));
        }
    }
}
