using Trame.Commands;
using Trame.Conformance.Sampling;
using Trame.Conformance.Scripting;
using Trame.Conformance.Values;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;

namespace Trame.Conformance.Cases;

/// <summary>Knows what must come before each command, and brings a device there for a derived case.</summary>
internal sealed class SetUps(ConfiguredProtocol spec, Samples samples)
{
    private readonly ProtocolDescriptor _protocol = spec.Descriptor;

    /// <summary>The routines that some command comes after.</summary>
    public IEnumerable<RoutineDescriptor> Routines =>
        _protocol.Routines.Where(routine => _protocol.CommandNamed(routine.Name) is null && IsNeeded(routine.Name));

    /// <summary>What the probe of a set-up proves. It runs first, so that a wrong password is tried only once.</summary>
    public static string ProofOf(string setUp) => $"derived.{setUp}";

    public bool IsNeeded(string name) => _protocol.Commands.Any(command => Before(command).Contains(name));

    /// <summary>The commands and the routine that come before a command, the first first.</summary>
    public List<string> Before(CommandDescriptor command)
    {
        var chain = new List<string>();
        for (string? name = JustBefore(command); name is not null && name != command.Name && !chain.Contains(name); )
        {
            chain.Insert(0, name);
            name = _protocol.CommandNamed(name) is { } earlier ? JustBefore(earlier) : null;
        }

        return chain;
    }

    /// <summary>A valid request, or null if none can be made up. One that opens, closes or sets up takes its fields from the settings.</summary>
    public SampleRequest? SampleOf(CommandDescriptor command)
    {
        if (samples.Of(command.Request) is not { } value)
        {
            return null;
        }

        foreach (FieldDescriptor field in command.Request.Fields.Where(field => IsFilled(command, field)))
        {
            value = value.With(field.Name, FieldValues.FromScript(field, FieldValues.ToScript(spec.Settings[field.Name])));
        }

        return new SampleRequest(command, value)
        {
            IsSetUp = IsNeeded(command.Name),
            PrepareAsync = session => PrepareAsync(session, command),
        };
    }

    public SampleRequest RequireSample(CommandDescriptor command) =>
        SampleOf(command) ?? throw CaseEndedException.Inconclusive(Reasons.NoSample.With(command.Name));

    /// <summary>The most that a command's sample could do, with all that comes before it and all that closes those.</summary>
    public Effect EffectOf(CommandDescriptor command, bool isMadeUp)
    {
        List<string> before = Before(command);
        IEnumerable<CommandDescriptor> asked = before.Select(_protocol.CommandNamed).OfType<CommandDescriptor>();
        IEnumerable<CommandDescriptor> closers = asked
            .Append(command)
            .Select(each => _protocol.CommandNamed(each.Until))
            .OfType<CommandDescriptor>();
        IEnumerable<Effect> ofRoutines = Routines.Where(routine => before.Contains(routine.Name)).Select(EffectOf);
        return asked
            .Concat(closers)
            .Select(each => OwnEffectOf(each, isMadeUp: false))
            .Concat(ofRoutines)
            .Append(OwnEffectOf(command, isMadeUp))
            .Max();
    }

    /// <summary>That of the commands which it names. The gate judges whatever else it sends.</summary>
    public Effect EffectOf(RoutineDescriptor routine)
    {
        HashSet<TypeDescriptor> named = Foresight.TypesIn(routine, _protocol);
        return _protocol
            .Commands.Where(command => named.Contains(command.Request))
            .Select(command => command.Effect)
            .DefaultIfEmpty()
            .Max();
    }

    public static Task RunAsync(IHostSession session, RoutineDescriptor routine)
    {
        session.NoteDone(routine.Name);
        return new Interpreter(session, session.Context, Citation.None).RunAsync(routine.Body, []);
    }

    /// <summary>A command that only ends something is tried once that has begun.</summary>
    private string? JustBefore(CommandDescriptor command) =>
        _protocol.Commands.FirstOrDefault(opener => opener.Until == command.Name && opener.IsAvailable(spec.Settings))?.Name
        ?? command.After;

    private bool IsFilled(CommandDescriptor command, FieldDescriptor field)
    {
        bool isInOrder =
            command.Until is not null || IsNeeded(command.Name) || _protocol.Commands.Any(opener => opener.Until == command.Name);
        return isInOrder && field.Presence is Presence.Required or Presence.Optional && spec.Settings.Fills(field.Name);
    }

    /// <summary>Nobody has looked at a value that is made up, so writing it may do anything.</summary>
    private Effect OwnEffectOf(CommandDescriptor command, bool isMadeUp)
    {
        bool hasOwnValues = command.Request.Fields.Any(field => !field.IsSequence && !IsFilled(command, field));
        bool isUnseen = isMadeUp || (hasOwnValues && !samples.IsVouchedFor(command.Request));
        return command.Effect == Effect.Write && isUnseen ? Effect.Destructive : command.Effect;
    }

    private async Task PrepareAsync(IHostSession session, CommandDescriptor command)
    {
        // What is open need not open again.
        if (session.IsDone(command.Name) && _protocol.CommandNamed(command.Until) is { } closer)
        {
            await RequireSample(closer).IsRefusedAsItStandsAsync(session).ConfigureAwait(false);
        }

        foreach (string name in Before(command).Where(name => !session.IsDone(name)))
        {
            if (_protocol.CommandNamed(name) is not { } earlier)
            {
                await RunAsync(session, session.Context.Routine(name)).ConfigureAwait(false);
            }
            else if (await RequireSample(earlier).IsRefusedAsItStandsAsync(session).ConfigureAwait(false))
            {
                throw CaseEndedException.Inconclusive(Reasons.SetUpRefused.With(name));
            }
        }
    }
}
