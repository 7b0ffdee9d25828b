using Trame.Conformance.Recordings;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Cases;

/// <summary>A case that follows from the spec, and tries one command.</summary>
/// <param name="Command">The command.</param>
/// <param name="Name">The end of its id, after <c>derived.</c>.</param>
/// <param name="Title">What it checks.</param>
/// <param name="Steps">How.</param>
internal sealed record DerivedCase(CommandDescriptor Command, string Name, Phrase Title, Func<IHostSession, Task> Steps)
{
    /// <summary>Whether it sends a value that nobody has looked at.</summary>
    public bool IsMadeUp { get; init; }

    /// <summary>Whether it is the probe of a command that others come after.</summary>
    public bool ProvesSetUp { get; init; }

    public int Revision { get; init; } = CaseStamp.FirstRevision;

    /// <summary>Its clause, where that is not the command's.</summary>
    public string? Clause { get; init; }

    public static DerivedCase Of(SampleRequest request, string name, Phrase title, Func<IHostSession, Task> steps) =>
        new(request.Command, $"{request.Command.Name}.{name}", title, steps);

    /// <summary>It is classed for all that it sends, and waits for the probes of its set-ups.</summary>
    public ConformanceCase ToCase(ProtocolDescriptor protocol, SetUps setUps)
    {
        List<string> before = setUps.Before(Command);
        return new ConformanceCase(protocol, Clause ?? Command.Clause, $"derived.{Name}", Title)
        {
            Effect = setUps.EffectOf(Command, IsMadeUp),
            Body = new HostSteps(Steps),
            Revision = Revision,
            Proves = ProvesSetUp ? SetUps.ProofOf(Command.Name) : "",
            Needs = [.. before.Select(SetUps.ProofOf)],
            Order = ProvesSetUp ? before.Count : 0,
        };
    }
}
