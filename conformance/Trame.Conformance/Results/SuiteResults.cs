using Trame.Conformance.Profiles;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Results;

/// <summary>What came of one suite. A runner fills it, with nothing that has not passed the censor.</summary>
internal sealed class SuiteResults(ConfiguredProtocol spec, DeviceProfile? profile)
{
    private readonly List<CaseResult> _results = [];

    public ProtocolDescriptor Descriptor => spec.Descriptor;

    public Settings Settings => spec.Settings;

    /// <summary>A result for each case, in the order in which they ran.</summary>
    public IReadOnlyList<CaseResult> Results => _results;

    /// <summary>How to run it again. The tool knows better than the kit how it was called.</summary>
    public Invocation Invocation { get; set; } = new([spec.Descriptor.Name]);

    /// <summary>The dialogue before the first case, which judges nothing.</summary>
    public CaseResult? Opening { get; set; }

    /// <summary>The dialogue after the last case, which judges nothing.</summary>
    public CaseResult? Closing { get; set; }

    /// <summary>How many of its cases that could judge the target were not asked for.</summary>
    public int LeftOut { get; set; }

    /// <summary>The path of its journal of old values, where that was kept because something was not put back.</summary>
    public string? Journal { get; set; }

    /// <summary>What happened outside any case.</summary>
    public List<Fault> Remarks { get; } = [];

    /// <summary>Why it did not run to its end, or null.</summary>
    public Fault? StopReason { get; private set; }

    public bool IsLinkLost { get; private set; }

    public bool WasStopped => StopReason is not null;

    public string? StoppedBecause => StopReason is null ? null : Wording.Of(StopReason);

    public IReadOnlyList<string> Notes => [.. Remarks.Select(Wording.Of)];

    public IEnumerable<string> LeftChanged => Changes.Select(Wording.Of).Distinct();

    /// <summary><see cref="LeftChanged"/> as data.</summary>
    public IEnumerable<Fault> Changes => _results.Append(Opening).Append(Closing).SelectMany(result => result?.Changes ?? []);

    /// <returns>The result as it is kept, with what the profile knows of its case.</returns>
    public CaseResult Add(CaseResult result)
    {
        CaseResult kept = result with { KnownFailure = profile?.ReasonToFail(result.Case.Id) };
        _results.Add(kept);
        return kept;
    }

    /// <summary>Puts a case's last result in the place of an earlier one.</summary>
    public CaseResult Replace(CaseResult result)
    {
        _results[_results.FindIndex(earlier => earlier.Case == result.Case)] = result;
        return result;
    }

    /// <summary>The first reason stands, since later ones tend to follow from it.</summary>
    public void Stop(Fault reason) => StopReason ??= reason;

    /// <summary>This outweighs any other reason: it also puts in doubt the failures before it.</summary>
    public void StopForLostLink(Fault reason)
    {
        StopReason = reason;
        IsLinkLost = true;
    }
}
