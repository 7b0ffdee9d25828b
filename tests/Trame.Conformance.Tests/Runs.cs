using Trame.Commands;
using Trame.Conformance.Recordings;
using Trame.Descriptors;
using Trame.Links;

namespace Trame.Conformance.Tests;

internal static class Runs
{
    public static Task<Report> JudgeAsync(ProtocolDescriptor spec, ILink link, Effect allow = Effect.Read, RunOptions options = null) =>
        ConformanceRun.RunAsync([new(spec)], RunTarget.Device(link, "test"), (options ?? new()) with { Allow = allow });

    public static Task<Report> ReplayAsync(ProtocolDescriptor spec, string recording) =>
        ConformanceRun.RunAsync([new(spec)], RunTarget.Replay(DialogueRecording.Parse(recording, "run.txt")));

    public static CaseResult Case(this Report report, string name) =>
        report.Results.Single(result => result.Case.Id.EndsWith($"/{name}", StringComparison.Ordinal));

    public static string AllOutput(this Report report) =>
        string.Concat([
            report.ToJson(),
            report.ToHtml(),
            report.ToJUnit(),
            report.ToRecording(),
            .. report.Results.Select(result => result.Transcript),
        ]);

    public static void AssertNoneFails(this Report report) =>
        Assert.All(report.Results, result => Assert.True(result.Verdict is not (Verdict.Fail or Verdict.Error), result.Transcript));
}
