using System.Collections.ObjectModel;
using System.Globalization;
using Trame.Framing;

namespace Trame.Descriptors;

/// <summary>Everything that a spec declares. Tools work from this, and know no protocol by name.</summary>
public sealed class ProtocolDescriptor(string name, string specHash, Func<Script> script)
{
    private bool? _isBinary;

    private readonly Lazy<Script> _script = new(script);

    /// <summary>The spec's package.</summary>
    public string Name { get; } = name;

    /// <summary>SHA-256 of the spec, its parts and its imports, blind to spacing, plain comments and encoding.</summary>
    public string SpecHash { get; } = specHash;

    /// <summary>The protocol's name for people.</summary>
    public string Title { get; init; } = name;

    /// <summary>Its messages and frames, then those that it imports.</summary>
    public IReadOnlyList<TypeDescriptor> Types { get; init; } = [];

    /// <summary>Its commands, in the order in which a request is tried against them.</summary>
    public IReadOnlyList<CommandDescriptor> Commands { get; init; } = [];

    /// <summary>What a user can set.</summary>
    public IReadOnlyList<FieldDescriptor> Settings { get; init; } = [];

    /// <summary>What its own device remembers. A user sets the starting values as if they were settings.</summary>
    public IReadOnlyList<FieldDescriptor> State { get; init; } = [];

    /// <summary>The roles of its table of rights.</summary>
    public IReadOnlyList<string> Roles { get; init; } = [];

    /// <summary>The rows of its table of rights.</summary>
    public IReadOnlyList<RightDescriptor> Rights { get; init; } = [];

    /// <summary>The bytes that may stand between frames.</summary>
    public ByteString Fill { get; init; }

    /// <summary>Where requests travel, when they are not frames themselves.</summary>
    public Carrier? RequestCarrier { get; init; }

    /// <summary>Where answers travel, when they are not frames themselves.</summary>
    public Carrier? AnswerCarrier { get; init; }

    /// <summary>How blocks are acknowledged, or null when a request is simply followed by its answer.</summary>
    public DeliveryDescriptor? Delivery { get; init; }

    /// <summary>Whether a device may send back what it receives.</summary>
    public bool MayEcho { get; init; }

    /// <summary>Whether commands travel by a procedure written in C#, and not by the default one.</summary>
    public bool HasCustomProcedure { get; init; }

    /// <summary>The name of what a probe must prove before any other case is run on a device. Empty if there is none.</summary>
    public string Prerequisite { get; init; } = "";

    /// <summary>The titles of the standard's clauses, by the text that cites each.</summary>
    public IReadOnlyDictionary<string, string> ClauseTitles { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>What the standard asks for that its cases cannot judge, each with the reason.</summary>
    public IReadOnlyList<UntestedRule> Untested { get; init; } = [];

    /// <summary>Whether its examples, scenarios and routines were left out, with <c>TrameIncludeCases</c> set to false.</summary>
    public bool OmitsCases { get; init; }

    /// <summary>Its examples.</summary>
    public IReadOnlyList<ExampleDescriptor> Examples => _script.Value.Examples;

    /// <summary>Its scenarios.</summary>
    public IReadOnlyList<ScenarioDescriptor> Scenarios => _script.Value.Scenarios;

    /// <summary>The routines that its scenarios call.</summary>
    public IReadOnlyList<RoutineDescriptor> Routines => _script.Value.Routines;

    /// <summary>What its own device does.</summary>
    public IReadOnlyList<HandlerDescriptor> Handlers => _script.Value.Handlers;

    internal IReadOnlyList<ByteString> DeviceTrailers => field ??= TrailersFrom(Sender.Device);

    internal bool HoldsSecret => Settings.Any(setting => setting.HoldsSecret) || Types.Any(type => type.HoldsSecret);

    /// <summary>Whether its traffic is better shown in hex than as text.</summary>
    internal bool IsBinary => _isBinary ??= TypeDescriptor.AreBinary([.. Types.Where(type => type.IsFrame)]);

    internal CommandDescriptor? CommandNamed(string? name) => Commands.FirstOrDefault(command => command.Name == name);

    /// <summary>The number that the host counts for a command, if it counts one.</summary>
    internal FieldDescriptor? SequenceOf(CommandDescriptor? command) =>
        (RequestCarrier?.Frame.Sequence ?? command?.Request.Sequence)?.Number;

    /// <summary>Reads whichever of its frames comes, as its generated type, for a frame reader. Where several fit, the first declared wins.</summary>
    /// <param name="from">The side whose frames are read.</param>
    public IFrameDecoder<IMessage> CreateDecoder(Sender from = Sender.Either)
    {
        IEnumerable<TypeDescriptor> frames = from == Sender.Either ? Types.Where(type => type.IsFrame) : FramesFrom(from);
        return new MessageDecoder(new FrameSet(frames, Fill));
    }

    internal IEnumerable<TypeDescriptor> FramesFrom(Sender side) =>
        Types.Where(type => type.IsFrame && (type.From == side || type.From == Sender.Either));

    internal IReadOnlyList<ByteString> TrailersFrom(Sender side) =>
        [.. FramesFrom(side).Select(frame => frame.Traits.Trailer).Where(trailer => trailer.Length > 0).Distinct()];

    /// <summary>The list that <c>name</c> or <c>name.40</c> stands for, and the place in it.</summary>
    internal (FieldDescriptor List, int Start)? PlaceInState(string name)
    {
        string[] parts = name.Split('.', 2);
        FieldDescriptor? list = State.FirstOrDefault(state => state.Presence == Presence.Repeated && state.Name == parts[0]);
        int start = 0;
        bool hasPlace = parts.Length == 1 || int.TryParse(parts[1], NumberStyles.None, CultureInfo.InvariantCulture, out start);
        return list is not null && hasPlace ? (list, start) : null;
    }
}
