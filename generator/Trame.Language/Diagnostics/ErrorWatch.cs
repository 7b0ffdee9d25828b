namespace Trame.Language.Diagnostics;

/// <summary>Tells a binder whether the work that it has done since it made this failed.</summary>
internal readonly struct ErrorWatch(Reporter reporter)
{
    private readonly int _failuresBefore = reporter.FailureCount;

    public bool SawError => reporter.FailureCount > _failuresBefore;
}
