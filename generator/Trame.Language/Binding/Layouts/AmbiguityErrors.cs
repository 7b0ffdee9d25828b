using Trame.Language.Binding.Shapes;
using Trame.Language.Diagnostics;
using Trame.Language.Model;
using Trame.Language.Text;

namespace Trame.Language.Binding.Layouts;

/// <summary>Reports what the search for ambiguity finds.</summary>
internal static class AmbiguityErrors
{
    /// <summary>Gives whether a layout can be read one way only, and reports why not.</summary>
    /// <param name="module">The spec.</param>
    /// <param name="conflict">What the search found, if anything.</param>
    /// <param name="owner">What is blamed if the search gives up.</param>
    /// <param name="items">What was searched.</param>
    public static bool Check(Module module, Conflict? conflict, SourceSpan owner, Seq<Item> items)
    {
        if (module.Ambiguity.GaveUp)
        {
            ReportTooIntricate(module, owner);
            return false;
        }

        if (conflict is not null)
        {
            bool hasComputed = items.Any(item => item is LengthItem or CountItem or ChecksumItem);
            string aside = hasComputed ? ", lengths and checksums aside" : "";
            string shown = Witness.Of(conflict, module.CancellationToken) is { } witness ? $" {witness}{aside}." : "";
            string message = $"Ambiguous layout: {conflict.Blamed.Name} {conflict.Problem}.{shown} {conflict.Cure}";
            module.Reporter.Report(DiagnosticKinds.Ambiguous, conflict.Blamed.Span, message.TrimEnd());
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
