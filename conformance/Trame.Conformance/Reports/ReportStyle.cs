using Trame.Conformance.Translation;

namespace Trame.Conformance.Reports;

/// <summary>What the command line changes in how reports are written.</summary>
internal sealed record ReportStyle
{
    /// <summary>The language of the HTML report. The reports for programs are always in English.</summary>
    public Translator Translator { get; init; } = Translator.English;

    /// <summary>Whether each failed case has its dialogue, and not only each finding.</summary>
    public bool IsVerbose { get; init; }

    /// <summary>Whether a build server is to take a known failure as skipped.</summary>
    public bool ToleratesKnownFailures { get; init; }
}
