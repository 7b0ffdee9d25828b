using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Trame.Generator.Syntax;

namespace Trame.Generator.Diagnostics;

/// <summary>A mistake in a spec, as plain data that the pipeline can cache.</summary>
internal sealed record SpecError(DiagnosticDescriptor Descriptor, string Path, TextSpan Span, LinePositionSpan Lines, string Message)
{
    public static SpecError At(Place place, DiagnosticDescriptor descriptor, string message) =>
        new(
            descriptor,
            place.File.Path,
            new TextSpan(place.Start, place.Length),
            new LinePositionSpan(place.File.PositionOf(place.Start), place.File.PositionOf(place.Start + place.Length)),
            Printable.Of(message)
        );

    public Diagnostic ToDiagnostic() => Diagnostic.Create(Descriptor, Location.Create(Path, Span, Lines), Message);
}
