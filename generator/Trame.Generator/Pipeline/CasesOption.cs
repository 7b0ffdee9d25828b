using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Trame.Language.Diagnostics;
using Trame.Language.Text;

namespace Trame.Generator.Pipeline;

/// <summary>The project's <c>TrameIncludeCases</c> property: whether examples and scenarios go into its assembly.</summary>
/// <param name="Value">As the project gives it, and empty when it does not.</param>
internal sealed record CasesOption(string Value)
{
    private const string Property = "TrameIncludeCases";

    // Ids from TRM1001 are about the project, not about a spec.
    private static readonly DiagnosticKind WrongProperty = new("TRM1001", "Wrong value for a property of the project");

    /// <summary>A wrong value counts as true, so that its error is the only one.</summary>
    public bool IncludesCases => !Is("false");

    public static CasesOption Read(AnalyzerConfigOptionsProvider options)
    {
        options.GlobalOptions.TryGetValue($"build_property.{Property}", out string? value);
        return new CasesOption(value?.Trim() ?? "");
    }

    public void ReportIfWrong(SourceProductionContext output)
    {
        if (Value.Length > 0 && !Is("true") && !Is("false"))
        {
            string message = $"{Property} is '{Printable.Of(Value)}'. Set it to true, or to false to leave out examples and scenarios.";
            output.ReportDiagnostic(RoslynDiagnostics.ForProject(WrongProperty, message));
        }
    }

    private bool Is(string word) => Value.Equals(word, StringComparison.OrdinalIgnoreCase);
}
