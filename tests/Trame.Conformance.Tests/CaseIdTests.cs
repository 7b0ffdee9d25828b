namespace Trame.Conformance.Tests;

/// <summary>Every combination of a <c>for</c> is a case with its own id, and the first to have an id keeps it.</summary>
public class CaseIdTests
{
    private static readonly ConformanceSuite Suite = new(Twins.TwinsProtocol.Descriptor);

    [Theory]
    [InlineData("lists", "lists.1", "lists.1.case2", "lists.1.case3")]
    [InlineData("messages", "messages.1", "messages.1.case2")]
    [InlineData("equal", "equal.7", "equal.7.case2")]
    [InlineData("spelled", "spelled.a_b", "spelled.a_b.case2")]
    [InlineData("letters", "letters.a", "letters.A")]
    [InlineData("secrets", "secrets.secret", "secrets.secret.case2")]
    [InlineData("rows", "rows.secret", "rows.secret.case2")]
    [InlineData("taken", "taken.x", "taken.x.case3", "taken.x.CASE2")]
    public void Each_combination_has_its_own_id(string scenario, params string[] names)
    {
        IEnumerable<string> ids = Suite
            .Cases.Select(each => each.Id)
            .Where(id => id.StartsWith($"twins/{scenario}.", StringComparison.Ordinal));

        Assert.Equal(names.Select(name => $"twins/{name}"), ids);
    }

    [Theory]
    [InlineData("lists.1", "1")]
    [InlineData("lists.1.case3", "3")]
    [InlineData("messages.1.case2", "2")]
    [InlineData("taken.x.CASE2", "x.CASE2")]
    [InlineData("reordered.1", "2")]
    public async Task An_id_runs_its_own_combination(string name, string note)
    {
        CaseResult result = await Suite.RunAsync($"twins/{name}");

        Assert.Equal([note], result.Notes);
    }

    [Fact]
    public void A_scenario_does_not_take_the_id_of_a_derived_case()
    {
        const string Id = "twins/1/codec.Point.bytewise";
        Dictionary<string, ConformanceCase> byId = Suite.Cases.ToDictionary(each => each.Id);

        Assert.False(byId[Id].NeedsDevice);
        Assert.True(byId[$"{Id}.case2"].NeedsDevice);
    }

    [Fact]
    public async Task A_recording_has_them_all()
    {
        Report live = await ConformanceRun.RunAsync([Suite], RunTarget.Simulators);

        Report replayed = await Runs.ReplayAsync(Twins.TwinsProtocol.Descriptor, live.ToRecording());

        Assert.Equal(["3"], replayed.Case("lists.1.case3").Notes);
        Assert.Equal(0, replayed.Count(Verdict.Skipped));
    }
}
