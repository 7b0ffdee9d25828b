using Trame.Conformance.Safety;
using Trame.Conformance.Verdicts;

namespace Trame.Conformance.Running.AsHost;

/// <summary>Runs the cases of a suite, and gives one a second try when a hang-up or a mute device has spoilt the first.</summary>
internal sealed class CaseRepeater(Bench bench, Journal? journal)
{
    public Recovery Recovery { get; } = new(bench);

    /// <param name="case">The case.</param>
    /// <param name="steps">Its steps.</param>
    /// <param name="isRepeatable">Whether they do no harm twice.</param>
    /// <param name="cancellationToken">Interrupts it.</param>
    /// <returns>The try that counts, and its result.</returns>
    public async Task<(CaseRunner Runner, CaseResult Result)> RunAsync(
        ConformanceCase @case,
        Func<HostSession, Task> steps,
        bool isRepeatable,
        CancellationToken cancellationToken
    )
    {
        var first = new CaseRunner(bench, Recovery, @case, journal, cancellationToken);
        CaseResult result = await first.RunAsync(steps).ConfigureAwait(false);
        if (!first.HasLostLink && bench.Link.Log.Count > 0)
        {
            Recovery.NoteSteadyLink();
        }

        bool canGoOn = !first.IsLinkLost && first.Liveness != Liveness.Gone && !cancellationToken.IsCancellationRequested;
        if (first.Disturbance is not { } disturbance || !canGoOn || !isRepeatable || result.LeftChanged.Count > 0)
        {
            return (first, result);
        }

        var second = new CaseRunner(bench, Recovery, @case, journal, cancellationToken) { IsSecondTry = true };
        result = await second.RunAsync(steps).ConfigureAwait(false);
        return (second, result with { Remarks = [bench.Censor.Mask(Remarks.RunAgain.With(disturbance.Found)), .. result.Remarks] });
    }
}
