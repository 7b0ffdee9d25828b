using Trame.Commands;
using Trame.Conformance;
using Trame.Testing.Devices;

namespace Trame.Specs.Tests.Kit;

[Trait("Category", "Catalogue")]
public class FaultyDeviceTests
{
    public static TheoryData<string> Faulty => [.. DeviceCatalog.Faulty.Select(device => device.Name)];

    [Theory]
    [MemberData(nameof(Faulty))]
    public async Task A_faulty_device_fails_a_case_that_cites_its_clause(string name)
    {
        var bed = new Bed(name);
        using var caught = new CancellationTokenSource();
        bool IsRight(CaseResult result) => result.Verdict == Verdict.Fail && bed.Entry.Clauses.Contains(result.Clause);
        void StopOnceCaught(CaseResult result)
        {
            if (IsRight(result))
            {
                caught.Cancel();
            }
        }

        Report report = await bed.RunAsync(Effect.Destructive, new RunOptions { OnResult = StopOnceCaught }, caught.Token);

        List<CaseResult> failures = [.. report.Results.Where(result => result.Verdict == Verdict.Fail)];
        string expected = string.Join(", ", bed.Entry.Clauses);
        string cited = string.Join(", ", failures.Select(result => result.Clause).Distinct());
        string firstFailure = Bed.Explain(failures.Take(1));
        Assert.True(report.Results.Any(IsRight), $"Expected one of {expected}; cited {cited}. {report.Conclusion}\n{firstFailure}");
        Assert.Equal(Outcome.Failed, report.Outcome);
    }
}
