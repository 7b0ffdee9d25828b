using Trame.Commands;
using Trame.Conformance.Safety;
using Trame.Conformance.Steps;

namespace Trame.Conformance.Running.AsHost;

/// <summary>Looks at what a restore will send, before the change that it is to undo.</summary>
internal sealed class RestorePlan(Bench bench, IReadOnlyList<ForeseenStep> steps)
{
    /// <summary>Its secrets reach the journal before they reach the line.</summary>
    public void LearnSecrets()
    {
        if (!bench.Descriptor.HasCustomProcedure)
        {
            bench.Censor.Secrets.Learn(steps.SelectMany(step => bench.Protocol.SecretsIn(step.Bytes)));
        }
    }

    /// <summary>What the gate would stop it for. Null too when it is too late, and the restore had better do what it can.</summary>
    public SentRequest? Refusal()
    {
        if (steps.Count == 0 || HostBench.FreshGate(bench) is not { } gate)
        {
            return null;
        }

        var finder = new RequestFinder(bench.Protocol);
        IEnumerable<SentRequest?> requests = steps.Select(step => step.IsAsked ? finder.Judge(step.Bytes) : gate.Refuse(step.Bytes.Span));
        SentRequest? refused = requests.FirstOrDefault(request => request?.Effect > bench.Allow);
        return refused is null || HasWritten(finder) ? null : refused;
    }

    private bool HasWritten(RequestFinder finder)
    {
        byte[] sent = [.. bench.Link.Log.Where(entry => entry.Direction == Direction.Sent).SelectMany(entry => entry.Bytes)];
        return finder.In(sent).Any(request => request.Effect > Effect.Read);
    }
}
