using Trame.Commands;
using Trame.Conformance.Safety;

namespace Trame.Conformance.Running;

/// <summary>Looks at what a restore will send, before the change that it is to undo.</summary>
internal sealed class RestorePlan(Bench bench, IReadOnlyList<ForeseenStep> steps)
{
    private readonly Protocol _protocol = bench.Suite.Protocol;

    /// <summary>Its secrets reach the journal before they reach the line.</summary>
    public void LearnSecrets()
    {
        if (!_protocol.Descriptor.HasCustomProcedure)
        {
            bench.Censor.Secrets.Learn(steps.SelectMany(step => _protocol.SecretsIn(step.Bytes)));
        }
    }

    /// <summary>What the gate would stop it for. Null too when it is too late, and the restore had better do what it can.</summary>
    public SentRequest? Refusal()
    {
        if (!bench.IsGated || steps.Count == 0)
        {
            return null;
        }

        var finder = new RequestFinder(_protocol);
        var gate = new SafetyGate(_protocol, bench.Allow, bench.Target.HasSoftwareParity);
        SentRequest? refused = steps
            .Select(step => step.IsAsked ? finder.Judge(step.Bytes) : gate.Refuse(step.Bytes.Span))
            .FirstOrDefault(request => request?.Effect > bench.Allow);
        return refused is null || HasWritten(finder) ? null : refused;
    }

    private bool HasWritten(RequestFinder finder)
    {
        byte[] sent = [.. bench.Link.Log.Where(entry => entry.Direction == Direction.Sent).SelectMany(entry => entry.Bytes)];
        return finder.In(sent).Any(request => request.Effect > Effect.Read);
    }
}
