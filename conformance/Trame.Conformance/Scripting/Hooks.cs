using Trame.Conformance.Running;
using Trame.Descriptors;

namespace Trame.Conformance.Scripting;

/// <summary>The routines that the runner calls by name, when a spec has them.</summary>
internal static class Hooks
{
    /// <summary>Before the first case: tries to get any byte out of the target.</summary>
    public const string Probe = "probe";

    /// <summary>After a case that went wrong: brings the line back to rest.</summary>
    public const string Settle = "settle";

    /// <summary>After the last case, also in a run that was interrupted.</summary>
    public const string Finish = "finish";

    /// <summary>A gateway or a program that has just started may be slow over its first answer only.</summary>
    private static readonly TimeSpan WakeUpTime = TimeSpan.FromSeconds(3);

    public static async Task RunAsync(Session session, RoutineDescriptor routine)
    {
        session.IsTolerant |= routine.Name != Settle;
        try
        {
            await new Interpreter(session, ScriptContext.Of(session.Bench), new("")).RunAsync(routine.Body, []).ConfigureAwait(false);
        }
        finally
        {
            if (
                routine.Name == Probe
                && !session.Link.HasEverHeard
                && await session.Link.FetchAsync(WakeUpTime, session.CancellationToken).ConfigureAwait(false)
            )
            {
                await session.DrainAsync().ConfigureAwait(false);
            }
        }
    }
}
