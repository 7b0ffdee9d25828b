using Trame.Language.Text;

namespace Trame.Language.Diagnostics;

/// <summary>A complaint about a spec, as plain data that is equal by content.</summary>
internal sealed record SpecDiagnostic(DiagnosticKind Kind, FileLocation Location, string Message)
{
    public bool IsError => Kind.Severity == Severity.Error;

    public static IEnumerable<SpecDiagnostic> InTextOrder(IEnumerable<SpecDiagnostic> all) =>
        all.OrderBy(each => each.Location.Path, StringComparer.Ordinal).ThenBy(each => each.Location.Start);

    public static SpecDiagnostic At(SourceSpan span, DiagnosticKind kind, string message) =>
        new(kind, FileLocation.Of(span), Printable.Of(message));
}
