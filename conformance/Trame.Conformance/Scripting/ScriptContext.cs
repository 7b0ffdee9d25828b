using Trame.Commands;
using Trame.Conformance.Formats;
using Trame.Conformance.Values;
using Trame.Descriptors;

namespace Trame.Conformance.Scripting;

/// <summary>What a scenario can know of its run.</summary>
internal sealed record ScriptContext(ProtocolDescriptor Descriptor, Effect Allow, TimeSpan Timeout, bool HasSoftwareParity)
{
    /// <summary>The time-out of a run that is given none.</summary>
    public static readonly TimeSpan UsualTimeout = TimeSpan.FromSeconds(2);

    /// <summary>What probes have returned, by the name that they prove.</summary>
    public Dictionary<string, string> Proved { get; init; } = [];

    public IEnumerable<RightCell> Cells => RightCell.AllOf(Descriptor);

    /// <summary>For listing and rehearsing cases, which must come out the same whatever a later run allows.</summary>
    public static ScriptContext WithoutRun(ProtocolDescriptor protocol) =>
        new(protocol, Effect.Destructive, UsualTimeout, HasSoftwareParity: false);

    /// <summary>A cell's own facts, then what its right attaches. What it does not attach is none, since rights differ in that.</summary>
    public static object? MemberOf(RightCell cell, string name, Settings settings) =>
        name switch
        {
            "name" => cell.Right.Name,
            "role" => cell.Role,
            "operation" => cell.Operation.Word(),
            "allowed" => cell.IsAllowed,
            "clause" => cell.Right.Clause,
            "common" => cell.Right.IsCommon,
            "joker" => cell.Right.AllowsJoker,
            "readable" => cell.Right.Readers is not null,
            "writable" => cell.Right.Writers is not null,
            _ => AttachedTo(cell.Right, name, settings),
        };

    public RoutineDescriptor Routine(string name) => Descriptor.Routines.First(routine => routine.Name == name);

    private static object? AttachedTo(RightDescriptor right, string name, Settings settings)
    {
        string setting = $"{name}.{right.Name}";
        return settings.Has(setting) ? FieldValues.ToScript(settings[setting]) : right.Attributes.GetValueOrDefault(name);
    }
}
