using Pointer;
using Trame.Commands;
using Trame.Testing;

namespace Trame.Conformance.Tests;

public class ProofTests
{
    private readonly ScriptedDevice _dial = new() { Otherwise = _ => "P42<CR>" };

    [Fact]
    public async Task What_a_probe_returns_reaches_the_cases_that_need_it_and_no_other()
    {
        Report report = await Runs.JudgeAsync(PointerProtocol.Descriptor, _dial.Link);

        Assert.Equal((Verdict.Pass, Verdict.Pass), (report.Case("needing").Verdict, report.Case("not_needing").Verdict));
    }

    [Fact]
    public async Task No_probe_runs_for_a_case_that_is_not_allowed()
    {
        Report report = await Runs.JudgeAsync(PointerProtocol.Descriptor, _dial.Link, Effect.Read, new() { Only = ["writing"] });

        Assert.Equal((Verdict.Skipped, ""), (Assert.Single(report.Results).Verdict, _dial.Heard));
    }
}
