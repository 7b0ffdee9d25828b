using Trame.Conformance.Sampling;
using Trame.Conformance.Values;

namespace Trame.Conformance.Cases;

/// <summary>What follows from a spec and its settings alone. It is worked out once, however many runs use it.</summary>
/// <param name="spec">The protocol and its settings.</param>
/// <param name="written">Makes the cases that a user has written in C#. Each plan has its own, since it settles their ids.</param>
internal sealed class SuitePlan(ConfiguredProtocol spec, IReadOnlyList<Func<ConformanceCase>> written)
{
    private readonly Lazy<IReadOnlyList<ConformanceCase>> _cases = new(() => Gather(spec, written));
    private readonly Lazy<ByteString> _trailers = new(() => new Samples(spec.Descriptor).Trailers());

    public ConfiguredProtocol Spec => spec;

    /// <summary>The cases, in the order in which they run.</summary>
    public IReadOnlyList<ConformanceCase> Cases => _cases.Value;

    public Prerequisites Prerequisites => field ??= new Prerequisites(Cases, spec.Descriptor.Prerequisite);

    /// <summary>The bytes that frames are written with, and are whole without.</summary>
    public ByteString Trailers => _trailers.Value;

    public SuitePlan With(Func<ConformanceCase> make) => new(spec, [.. written, make]);

    private static List<ConformanceCase> Gather(ConfiguredProtocol spec, IReadOnlyList<Func<ConformanceCase>> written)
    {
        var samples = new Samples(spec.Descriptor);
        List<ConformanceCase> all =
        [
            .. ExampleCases.Of(spec.Descriptor),
            .. new CodecCases(spec.Descriptor, samples).All(),
            .. ScenarioCases.Of(spec),
            .. new DeviceCases(spec, samples).All(),
            .. written.Select(make => make()),
        ];

        // Ids are settled before the cases are sorted, so that a change of order moves none.
        CaseIds.MakeDistinct(all);
        return [.. all.OrderBy(each => each.NeedsDevice).ThenByDescending(each => each.IsProbe).ThenBy(each => each.Order)];
    }
}
