using Trame.Commands;
using Trame.Conformance.Formats;
using Trame.Conformance.Scripting;
using Trame.Conformance.Verdicts;
using Trame.Descriptors;
using Trame.Faults;

namespace Trame.Conformance.Running.AsHost;

/// <summary>Finds and runs the routine of a <see cref="Hook"/>.</summary>
internal static class Hooks
{
    /// <summary>A gateway or a program that has just started may be slow over its first answer only.</summary>
    private static readonly TimeSpan WakeUpTime = TimeSpan.FromSeconds(3);

    public static RoutineDescriptor? RoutineOf(Hook hook, ProtocolDescriptor protocol)
    {
        string name = hook.Word();
        return protocol.Routines.FirstOrDefault(routine => routine.Name == name);
    }

    /// <summary>The case under which its dialogue is recorded. It may do all that the run allows.</summary>
    public static ConformanceCase CaseOf(Hook hook, ProtocolDescriptor protocol, Effect allow) =>
        new(protocol, clause: "", name: hook.Word(), title: Phrase.Verbatim(hook.Word())) { Effect = allow };

    public static async Task RunAsync(Hook hook, RoutineDescriptor routine, HostSession session)
    {
        // Settling happens inside a case, which must stay as strict as it was.
        session.IsTolerant |= hook != Hook.Settle;
        try
        {
            await new Interpreter(session, session.Context, Citation.None).RunAsync(routine.Body, []).ConfigureAwait(false);
        }
        finally
        {
            if (hook == Hook.Probe && !session.Link.HasEverHeard)
            {
                await AwaitWakeUpAsync(session).ConfigureAwait(false);
            }
        }
    }

    private static async Task AwaitWakeUpAsync(HostSession session)
    {
        bool hasWoken = await session.FetchAsync(WakeUpTime).ConfigureAwait(false);
        if (hasWoken)
        {
            await session.DrainAsync().ConfigureAwait(false);
        }
    }
}
