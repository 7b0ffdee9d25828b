using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Reports what the search for ambiguity finds.</summary>
internal static class AmbiguityErrors
{
    /// <summary>Checks that a shape which fills its input can be read one way only.</summary>
    /// <param name="module">The spec.</param>
    /// <param name="shape">The shape.</param>
    /// <param name="owner">What is blamed if the search gives up.</param>
    public static bool Check(Module module, Shape shape, SourceSpan owner)
    {
        Conflict? conflict = module.Ambiguity.WhenAlone(shape);
        if (module.Ambiguity.GaveUp)
        {
            ReportTooIntricate(module, owner);
            return false;
        }

        if (conflict is not null)
        {
            Report(module, conflict.Blamed.Span, $"{conflict.Blamed.Name} {conflict.Problem}");
        }

        return conflict is null;
    }

    public static void Report(Module module, SourceSpan place, string problem) =>
        module.Reporter.Report(DiagnosticKinds.Ambiguous, place, $"Ambiguous layout: {problem}.");

    public static void ReportTooIntricate(Module module, SourceSpan owner)
    {
        const string Message =
            "This spec has too many alternatives to check for ambiguity. Start each with fixed bytes, or split the spec.";
        module.Reporter.Report(DiagnosticKinds.Limit, owner, Message);
    }
}
