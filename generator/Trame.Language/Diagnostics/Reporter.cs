using Trame.Language.Text;

namespace Trame.Language.Diagnostics;

/// <summary>Collects the errors and warnings of one spec, up to a limit for each.</summary>
internal sealed class Reporter
{
    private readonly HashSet<SpecDiagnostic> _seen = [];
    private readonly List<SpecDiagnostic> _errors = [];
    private readonly List<SpecDiagnostic> _warnings = [];

    /// <summary>The complaints in the order of the text, whatever the order in which they were found.</summary>
    public IReadOnlyList<SpecDiagnostic> Found => [.. SpecDiagnostic.InTextOrder(_errors.Concat(_warnings))];

    /// <summary>Whether anything failed, also for an error that is listed elsewhere.</summary>
    public bool HasErrors { get; private set; }

    /// <summary>Grows with every failure of the work in hand. See <see cref="ErrorWatch"/>.</summary>
    public int FailureCount { get; private set; }

    public bool IsFull => _errors.Count >= Limits.ErrorsPerFile;

    public void Report(DiagnosticKind kind, SourceSpan span, string message)
    {
        bool isError = kind.Severity == Severity.Error;
        if (isError)
        {
            FailSilently();
        }

        List<SpecDiagnostic> listed = isError ? _errors : _warnings;
        if (listed.Count >= Limits.ErrorsPerFile)
        {
            return;
        }

        SpecDiagnostic diagnostic = SpecDiagnostic.At(span, kind, message);
        if (_seen.Add(diagnostic))
        {
            listed.Add(diagnostic);
        }
    }

    /// <summary>Counts a failure that follows from an error which is reported elsewhere.</summary>
    public void FailSilently()
    {
        HasErrors = true;
        FailureCount++;
    }

    /// <summary>Does other work, whose errors are reported but are no failure of the work in hand.</summary>
    public T Apart<T>(Func<T> work)
    {
        int failures = FailureCount;
        T result = work();
        FailureCount = failures;
        return result;
    }
}
