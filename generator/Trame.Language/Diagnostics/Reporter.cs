using Trame.Language.Text;
using Trame.Text;

namespace Trame.Language.Diagnostics;

/// <summary>Collects the errors and warnings of one spec, up to a limit for each.</summary>
internal sealed class Reporter
{
    private readonly HashSet<SpecDiagnostic> _seen = [];
    private readonly List<SpecDiagnostic> _errors = [];
    private readonly List<SpecDiagnostic> _warnings = [];

    /// <summary>The complaints in the order of the text, whatever the order in which they were found.</summary>
    public IReadOnlyList<SpecDiagnostic> Found =>
        [.. _errors.Concat(_warnings).OrderBy(found => found.Location.Path, StringComparer.Ordinal).ThenBy(found => found.Location.Start)];

    /// <summary>Grows with every error, also one that is not listed, so that a binder can tell whether a part of its work failed.</summary>
    public int ErrorCount { get; private set; }

    public bool IsFull => _errors.Count >= Limits.ErrorsPerFile;

    public void Report(DiagnosticKind kind, SourceSpan span, string message)
    {
        bool isError = kind.Severity == Severity.Error;
        if (isError)
        {
            ErrorCount++;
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

    public void ReportUnknown(SourceSpan span, string what, string name, IEnumerable<string> known)
    {
        // Looking for a near name is slow, and of no use for an error that will not be listed.
        string suggestion = IsFull ? "" : Spelling.Suggest(name, known);
        Report(DiagnosticKinds.Unknown, span, $"Unknown {what} '{name}'.{suggestion}");
    }

    /// <summary>Counts a failure that follows from an error which has already been reported.</summary>
    public void Inherit() => ErrorCount++;
}
