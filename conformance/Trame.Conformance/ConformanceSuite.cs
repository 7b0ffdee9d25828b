using Trame.Conformance.Derived;
using Trame.Conformance.Scripting;
using Trame.Conformance.Simulation;
using Trame.Descriptors;
using Trame.Devices;

namespace Trame.Conformance;

/// <summary>The cases of one protocol, for a device that some settings describe.</summary>
public sealed class ConformanceSuite
{
    private readonly Lazy<IReadOnlyList<ConformanceCase>> _cases;
    private readonly Lazy<ByteString> _trailers;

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

        (Protocol, Settings) = (protocol, settings ?? new(protocol.Descriptor));
        _cases = new(Gather);
        _trailers = new(() => new Samples(Descriptor).Trailers());
    }

    /// <summary>Makes the suite of a spec alone, which gets the default procedure, and a simulator that answers from its examples and scenarios.</summary>
    /// <exception cref="ArgumentException">The protocol was built without its examples and scenarios.</exception>
    public ConformanceSuite(ProtocolDescriptor descriptor, Settings? settings = null)
        : this(new Protocol(descriptor), settings) { }

    /// <summary>The protocol.</summary>
    public Protocol Protocol { get; }

    /// <summary>The settings.</summary>
    public Settings Settings { get; }

    /// <summary>Its examples, its scenarios and the cases derived from its spec, in the order in which they run.</summary>
    public IReadOnlyList<ConformanceCase> Cases => _cases.Value;

    /// <summary>A row for each case, holding its id, as a test framework's theory data.</summary>
    public IEnumerable<object[]> TheoryData => Cases.Select(each => new object[] { each.Id });

    internal ProtocolDescriptor Descriptor => Protocol.Descriptor;

    internal ByteString Trailers => _trailers.Value;

    /// <summary>Runs one case, by default against a fresh simulator on virtual time.</summary>
    /// <exception cref="ArgumentException">There is no such case, or it does not run against that target.</exception>
    public async Task<CaseResult> RunAsync(
        string id,
        RunTarget? target = null,
        RunOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        List<ConformanceCase> chosen = [.. Cases.Where(each => each.Id == id)];
        target ??= RunTarget.Simulators;
        var runner = new Running.SuiteRunner(this, target, options ?? new());
        return chosen is [var only] && target.IsJudgedBy(only)
            ? (await runner.RunAsync(chosen, cancellationToken).ConfigureAwait(false)).Results[0]
            : throw new ArgumentException(
                $"{Descriptor.Name} has no case '{id}' for this target.{Text.Spelling.Suggest(id, Cases.Select(each => each.Id))}",
                nameof(id)
            );
    }

    /// <summary>Makes the protocol's own simulator or, when it has none, one that answers from the spec's examples and scenarios.</summary>
    /// <exception cref="FormatException">The settings describe no device that can be simulated.</exception>
    public ISimulator CreateSimulator(TimeProvider time) => Protocol.CreateSimulator(Settings, time) ?? new DefaultSimulator(this, time);

    private List<ConformanceCase> Gather()
    {
        var samples = new Samples(Descriptor);
        IEnumerable<ConformanceCase> all =
        [
            .. ExampleCases.Of(Descriptor),
            .. new CodecCases(Descriptor, samples).All(),
            .. ScenarioCases.Of(this),
            .. new DeviceCases(this, samples).All(),
        ];
        return [.. all.DistinctBy(each => each.Id).OrderBy(each => each.NeedsDevice).ThenBy(each => each.Order)];
    }
}
