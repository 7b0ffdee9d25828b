using Trame.Commands;
using Trame.Conformance.Cases;
using Trame.Conformance.Results;
using Trame.Conformance.Running.AsHost;
using Trame.Conformance.Simulation;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Devices;
using Trame.Text;

namespace Trame.Conformance;

/// <summary>The cases of one protocol, for a device that some settings describe.</summary>
public sealed class ConformanceSuite
{
    /// <summary>Makes the suite of a protocol that has a procedure or a simulator of its own.</summary>
    /// <exception cref="ArgumentException">The protocol was built without its examples and scenarios.</exception>
    public ConformanceSuite(Protocol protocol, Settings? settings = null)
    {
        // What is left of such a suite could pass a device that the spec's own cases would fail.
        if (protocol.Descriptor.OmitsCases)
        {
            throw new ArgumentException(
                $"{protocol.Descriptor.Name} was built without its examples and scenarios, so it cannot be tested or simulated. "
                    + "Build the project that has its spec without setting TrameIncludeCases to false.",
                nameof(protocol)
            );
        }

        Plan = new SuitePlan(new ConfiguredProtocol(protocol, settings ?? new Settings(protocol.Descriptor)), written: []);
    }

    /// <summary>
    /// Makes the suite of a spec alone, which gets the default procedure, and a simulator that answers from its examples and scenarios.
    /// </summary>
    /// <exception cref="ArgumentException">The protocol was built without its examples and scenarios.</exception>
    public ConformanceSuite(ProtocolDescriptor descriptor, Settings? settings = null)
        : this(new Protocol(descriptor), settings) { }

    private ConformanceSuite(SuitePlan plan) => Plan = plan;

    /// <summary>The protocol.</summary>
    public Protocol Protocol => Plan.Spec.Protocol;

    /// <summary>The settings.</summary>
    public Settings Settings => Plan.Spec.Settings;

    /// <summary>Its examples, its scenarios and the cases derived from its spec, in the order in which they run.</summary>
    public IReadOnlyList<ConformanceCase> Cases => Plan.Cases;

    /// <summary>A row for each case, holding its id, as a test framework's theory data.</summary>
    public IEnumerable<object[]> TheoryData => Cases.Select(each => new object[] { each.Id });

    internal SuitePlan Plan { get; }

    /// <summary>The same suite with one more case, written in C#.</summary>
    /// <param name="clause">The clause that it is about, or empty.</param>
    /// <param name="name">The end of its id.</param>
    /// <param name="title">What it checks, in a sentence.</param>
    /// <param name="effect">What it would do to a faulty device that obeyed all of it.</param>
    /// <param name="steps">Its steps. An exception of their own gives the verdict <see cref="Verdict.Error"/>.</param>
    public ConformanceSuite WithCase(string clause, string name, string title, Effect effect, Func<CaseSteps, Task> steps)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(steps);
        return new ConformanceSuite(Plan.With(Make));

        ConformanceCase Make() =>
            new(Protocol.Descriptor, clause, CaseIds.PartFor(name, Settings), Prose.PhraseOf(title))
            {
                Effect = effect,
                IsWrittenInCode = true,
                Body = new HostSteps(session => CaseSteps.RunAsync(session, new Citation(clause), steps)),
            };
    }

    /// <summary>Runs one case after the probes that it needs, by default against a fresh simulator on virtual time.</summary>
    /// <exception cref="ArgumentException">There is no such case, or it does not run against that target.</exception>
    public async Task<CaseResult> RunAsync(
        string id,
        RunTarget? target = null,
        RunOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        target ??= RunTarget.Simulators;
        ConformanceCase? chosen = Cases.FirstOrDefault(each => each.Id == id);
        if (chosen is null || !target.IsJudgedBy(chosen))
        {
            string nearMatch = Spelling.Suggest(id, Cases.Select(each => each.Id));
            throw new ArgumentException($"{Protocol.Descriptor.Name} has no case '{id}' for this target.{nearMatch}", nameof(id));
        }

        var runner = new SuiteRunner(Plan, target, options ?? new RunOptions()) { KeepsEveryFailure = true };
        SuiteResults suite = await runner.RunAsync([chosen], cancellationToken).ConfigureAwait(false);
        return suite.Results.First(result => result.Case == chosen);
    }

    /// <summary>Makes the protocol's own simulator or, when it has none, one that answers from the spec's examples and scenarios.</summary>
    /// <exception cref="FormatException">The settings describe no device that can be simulated.</exception>
    public ISimulator CreateSimulator(TimeProvider time) => DefaultSimulator.UnlessProtocolHasOne(Plan.Spec, time);
}
