using Trame.Faults;

namespace Trame.Conformance.Reports;

/// <summary>The catalogue of the HTML report's own words. An id never changes.</summary>
internal static class PagePhrases
{
    // The head.
    public static readonly Phrase Kind = new("page.kind", "Conformance report");
    public static readonly Phrase Title = new("page.title", "Conformance report: {0}");
    public static readonly Phrase NoDevice = new("page.no_device", "No device was tested in this run.");
    public static readonly Phrase LeftChanged = new("page.left_changed", "Left changed on the device");
    public static readonly Phrase Journals = new("page.journals", "Old values are in");
    public static readonly Phrase Notes = new("page.notes", "Notes");
    public static readonly Phrase NoLongerFailing = new("page.no_longer_failing", "Known failures that now pass");

    // Findings.
    public static readonly Phrase Findings = new("page.findings", "Findings");
    public static readonly Phrase Finding = new("page.finding", "Finding {0}");
    public static readonly Phrase FindingUnder = new("page.finding_under", "Finding {0}: clause {1}");
    public static readonly Phrase Known = new("page.known", "known");
    public static readonly Phrase ShownBy = new("page.shown_by", "Shown by");
    public static readonly Phrase Step = new("page.step", "Line of the spec");
    public static readonly Phrase Rerun = new("page.rerun", "To run it again");
    public static readonly Phrase FailedCases = new("page.failed_cases", "Failed cases");
    public static readonly Phrase BlockedCases = new("page.blocked_cases", "Kept from being judged");
    public static readonly Phrase CasesUnder = new("page.cases_under", "{0}, under {1:clause|clauses} {2}");
    public static readonly Phrase Cases = new("page.cases", "{0} {0:case|cases}");

    // Clauses.
    public static readonly Phrase Verdicts = new("page.verdicts", "Verdicts by clause");
    public static readonly Phrase Clause = new("page.clause", "Clause");
    public static readonly Phrase Subject = new("page.subject", "Subject");
    public static readonly Phrase Result = new("page.result", "Result");
    public static readonly Phrase NoClause = new("page.no_clause", "no clause");

    // Rights.
    public static readonly Phrase Rights = new("page.rights", "Access rights");
    public static readonly Phrase RightsHint = new(
        "page.rights_hint",
        "Rights with the same grants share a row. A cell says what the standard grants, then how many of its cases passed."
    );
    public static readonly Phrase RightNames = new("page.right_names", "Rights");
    public static readonly Phrase Scope = new("page.scope", "Scope");
    public static readonly Phrase Common = new("page.common", "common");
    public static readonly Phrase Private = new("page.private", "private");
    public static readonly Phrase Read = new("page.read", "read");
    public static readonly Phrase Write = new("page.write", "write");
    public static readonly Phrase Allowed = new("page.allowed", "allowed");
    public static readonly Phrase Forbidden = new("page.forbidden", "forbidden");

    // What was not tested.
    public static readonly Phrase NotTested = new("page.not_tested", "What was not tested, and why");
    public static readonly Phrase Reason = new("page.reason", "Reason");
    public static readonly Phrase NoCase = new("page.no_case", "no case");
    public static readonly Phrase LeftOut = new("page.left_out", "left out");
    public static readonly Phrase NotAskedFor = new("page.not_asked_for", "They were not asked for.");
    public static readonly Phrase LikeReasons = new("page.like_reasons", "and {0} more {0:reason|reasons} of this kind");

    // The device, the run and the signature.
    public static readonly Phrase Identity = new("page.identity", "The device and the run");
    public static readonly Phrase Vendor = new("page.vendor", "Vendor");
    public static readonly Phrase Model = new("page.model", "Model");
    public static readonly Phrase Firmware = new("page.firmware", "Firmware");
    public static readonly Phrase SerialNumber = new("page.serial_number", "Serial number");
    public static readonly Phrase Target = new("page.target", "Target");
    public static readonly Phrase Date = new("page.date", "Date");
    public static readonly Phrase Tool = new("page.tool", "Tool");
    public static readonly Phrase ToolAndOptions = new("page.tool_and_options", "Trame {0}, with --allow {1} and a time-out of {2}");
    public static readonly Phrase Spec = new("page.spec", "Spec");
    public static readonly Phrase Settings = new("page.settings", "Settings");
    public static readonly Phrase TestedBy = new("page.tested_by", "Tested by");
    public static readonly Phrase Signature = new("page.signature", "Signature");

    // Cases.
    public static readonly Phrase Appendix = new("page.appendix", "Cases and dialogues");
    public static readonly Phrase AppendixHint = new(
        "page.appendix_hint",
        "Open a case to see it. Times are from the start of the case, and passwords are replaced by placeholders."
    );
    public static readonly Phrase VerboseHint = new(
        "page.verbose_hint",
        "A finding shows its dialogue once. With --verbose, each of its cases has its own, and this list is printed too."
    );
    public static readonly Phrase UnderClause = new("page.under_clause", "Clause {0}: {1}");
    public static readonly Phrase KnownFailure = new("page.known_failure", "The profile lists it as a known failure. {0}");
    public static readonly Phrase Sent = new("page.sent", "sent");
    public static readonly Phrase Received = new("page.received", "received");
    public static readonly Phrase Silence = new("page.silence", "silence");
    public static readonly Phrase Input = new("page.input", "input");
}
