using Microsoft.CodeAnalysis;
using Trame.Generator.Syntax;

namespace Trame.Generator.Diagnostics;

/// <summary>Collects the mistakes of one spec, up to a limit.</summary>
internal sealed class Reporter
{
    private readonly List<SpecError> _errors = [];

    /// <summary>The mistakes in the order of the text, whatever the order in which they were found.</summary>
    public IReadOnlyList<SpecError> Found =>
        [.. _errors.OrderBy(error => error.Path, StringComparer.Ordinal).ThenBy(error => error.Span.Start)];

    /// <summary>Grows with every mistake, also one that is not listed, so that a binder can tell whether a part of its work failed.</summary>
    public int Count { get; private set; }

    public bool IsFull => _errors.Count >= Limits.ErrorsPerFile;

    public void Report(DiagnosticDescriptor descriptor, Place place, string message)
    {
        Count++;
        if (!IsFull && SpecError.At(place, descriptor, message) is var error && !_errors.Contains(error))
        {
            _errors.Add(error);
        }
    }

    public void ReportUnknown(Place place, string what, string name, IEnumerable<string> known) =>
        Report(Errors.Unknown, place, $"Unknown {what} '{name}'.{(IsFull ? "" : Text.Spelling.Suggest(name, known))}");

    /// <summary>Counts a failure that follows from a mistake which has already been reported.</summary>
    public void Inherit() => Count++;
}
