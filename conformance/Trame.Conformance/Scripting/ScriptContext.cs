using Trame.Commands;
using Trame.Conformance.Running;
using Trame.Descriptors;

namespace Trame.Conformance.Scripting;

/// <summary>What a scenario can know of its run.</summary>
internal sealed record ScriptContext(ConformanceSuite Suite, Effect Allow, TimeSpan Timeout, bool HasSoftwareParity)
{
    /// <summary>Every cell of the table of rights that applies: each right, for each role, to read and to write.</summary>
    public IEnumerable<RightCell> Cells =>
        from right in Suite.Descriptor.Rights
        from operation in new[] { Operation.Read, Operation.Write }
        let granted = operation == Operation.Read ? right.Readers : right.Writers
        where granted is not null
        from role in Suite.Descriptor.Roles
        select new RightCell(right, role, operation, granted.Contains(role));

    public static ScriptContext Of(Bench bench) => new(bench.Suite, bench.Allow, bench.Timeout, bench.Target.HasSoftwareParity);

    public static ScriptContext WithoutRun(ConformanceSuite suite) =>
        new(suite, Effect.Destructive, new RunOptions().Timeout, HasSoftwareParity: false);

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
            _ when settings.Has($"{name}.{cell.Right.Name}") => ScriptValues.FromField(settings[$"{name}.{cell.Right.Name}"]),
            _ => cell.Right.Attributes.GetValueOrDefault(name),
        };

    public RoutineDescriptor Routine(string name) => Suite.Descriptor.Routines.First(routine => routine.Name == name);
}
