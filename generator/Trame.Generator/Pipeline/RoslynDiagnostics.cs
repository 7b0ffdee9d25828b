using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Trame.Language.Diagnostics;
using FileLocation = Trame.Language.Text.FileLocation;

namespace Trame.Generator.Pipeline;

/// <summary>Hands the language's complaints to the compiler.</summary>
internal static class RoslynDiagnostics
{
    private const string Category = "Trame";
    private const string HelpPage = "docs/diagnostics.md";

    public static Diagnostic ToRoslyn(this SpecDiagnostic diagnostic) =>
        Diagnostic.Create(Describe(diagnostic.Kind), Locate(diagnostic.Location), diagnostic.Message);

    public static Diagnostic ForProject(DiagnosticKind kind, string message) => Diagnostic.Create(Describe(kind), Location.None, message);

    private static DiagnosticDescriptor Describe(DiagnosticKind kind)
    {
        DiagnosticSeverity severity = kind.Severity == Severity.Error ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        string help = $"{HelpPage}#{kind.Id.ToLowerInvariant()}";
        return new DiagnosticDescriptor(kind.Id, kind.Title, "{0}", Category, severity, isEnabledByDefault: true, helpLinkUri: help);
    }

    private static Location Locate(FileLocation location)
    {
        var from = new LinePosition(location.From.Line, location.From.Character);
        var to = new LinePosition(location.To.Line, location.To.Character);
        return Location.Create(location.Path, new TextSpan(location.Start, location.Length), new LinePositionSpan(from, to));
    }
}
