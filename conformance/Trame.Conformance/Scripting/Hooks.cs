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

    public static Task RunAsync(Session session, RoutineDescriptor routine)
    {
        session.IsTolerant |= routine.Name != Settle;
        return new Interpreter(session, ScriptContext.Of(session.Bench), new("")).RunAsync(routine.Body, []);
    }
}
