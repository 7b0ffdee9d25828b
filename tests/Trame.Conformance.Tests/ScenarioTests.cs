using Trame.Commands;

namespace Trame.Conformance.Tests;

public class ScenarioTests
{
    private static readonly ConformanceSuite Suite = new(Scripts.ScriptsProtocol.Descriptor);

    public static TheoryData<string> Scenarios => [.. Suite.Cases.Where(each => each.Source is not null).Select(each => each.Id)];

    [Theory]
    [MemberData(nameof(Scenarios))]
    public async Task A_scenario_gets_the_verdict_that_its_name_says(string id)
    {
        CaseResult result = await Suite.RunAsync(id);

        Assert.True(id.Split('/')[^1].StartsWith(result.Verdict.ToString(), StringComparison.OrdinalIgnoreCase), result.Transcript);
        Assert.True(result.Verdict != Verdict.Error || result.Reason.StartsWith("scripts.trame(", StringComparison.Ordinal), result.Reason);
    }

    [Fact]
    public async Task A_failure_has_its_clause_its_line_and_both_values()
    {
        CaseResult result = await Suite.RunAsync("scripts/1/fail_check");

        Assert.Equal(("1.2", "five", "4"), (result.Clause, result.Failure.Expected, result.Failure.Actual));
        Assert.StartsWith("check twice(2) == 5", result.Failure.Source.Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true, Verdict.Pass)]
    [InlineData(false, Verdict.Fail)]
    [InlineData(null, Verdict.Inconclusive)]
    public async Task The_operator_decides_what_the_line_cannot_show(bool? word, Verdict expected)
    {
        var options = new RunOptions { Operator = new Person(word) };

        CaseResult result = await Suite.RunAsync("scripts/inconclusive_without_operator", options: options);

        Assert.Equal(expected, result.Verdict);
    }

    [Fact]
    public void A_case_over_the_rights_knows_its_cell()
    {
        IEnumerable<ConformanceCase> ofCells = Suite.Cases.Where(each => each.Cell is not null);

        (Operation, bool, Effect)[] expected = [(Operation.Read, true, Effect.Read), (Operation.Write, false, Effect.Write)];
        Assert.Equal(expected, ofCells.Select(each => (each.Cell.Operation, each.Cell.IsAllowed, each.Effect)));
    }

    [Fact]
    public async Task An_unknown_case_gets_a_near_match()
    {
        ArgumentException error = await Assert.ThrowsAsync<ArgumentException>(() => Suite.RunAsync("scripts/pass_txt"));

        Assert.Contains("'scripts/pass_text'", error.Message, StringComparison.Ordinal);
    }

    private sealed class Person(bool? word) : IOperator
    {
        public Task<bool?> ConfirmAsync(string part, string expected, CancellationToken cancellationToken) =>
            Task.FromResult((part, expected) == ("the lamp", "green") ? word : null);
    }
}
