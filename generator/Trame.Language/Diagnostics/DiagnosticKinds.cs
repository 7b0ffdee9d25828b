namespace Trame.Language.Diagnostics;

/// <summary>Every complaint that a spec can earn. docs/diagnostics.md has an entry for each.</summary>
internal static class DiagnosticKinds
{
    public static readonly DiagnosticKind Unreadable = new("TRM0001", "The file is not text");
    public static readonly DiagnosticKind BadToken = new("TRM0002", "Malformed character, string or number");
    public static readonly DiagnosticKind Syntax = new("TRM0003", "Syntax error");
    public static readonly DiagnosticKind Header = new("TRM0004", "Missing or wrong header");
    public static readonly DiagnosticKind Limit = new("TRM0005", "A limit is exceeded");
    public static readonly DiagnosticKind Import = new("TRM0006", "A file cannot be imported or included");
    public static readonly DiagnosticKind Cycle = new("TRM0007", "Cycle");
    public static readonly DiagnosticKind Duplicate = new("TRM0008", "Duplicate name or value");
    public static readonly DiagnosticKind Unknown = new("TRM0009", "Unknown name");
    public static readonly DiagnosticKind BadValue = new("TRM0010", "Wrong argument or option");
    public static readonly DiagnosticKind Misplaced = new("TRM0011", "An item cannot stand here");
    public static readonly DiagnosticKind Ambiguous = new("TRM0012", "Ambiguous layout");
    public static readonly DiagnosticKind OpenFrame = new("TRM0013", "A frame does not show where it ends");
    public static readonly DiagnosticKind BadRange = new("TRM0014", "Wrong range for a length, count or checksum");
    public static readonly DiagnosticKind BadFormula = new("TRM0015", "Wrong formula");
    public static readonly DiagnosticKind BadExample = new("TRM0016", "An example does not fit its message");
    public static readonly DiagnosticKind BadCommand = new("TRM0017", "A command cannot travel");
    public static readonly DiagnosticKind BadScenario = new("TRM0018", "Wrong step in a scenario");

    // The id before this one is the tool's, for what only running the generated code can show.
    public static readonly DiagnosticKind WrongType = new("TRM0020", "Types do not fit in a scenario", Severity.Warning);
}
