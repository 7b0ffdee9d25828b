using Microsoft.CodeAnalysis;

namespace Trame.Generator.Diagnostics;

/// <summary>Every mistake that a spec can hold. docs/diagnostics.md has an entry for each.</summary>
internal static class Errors
{
    public static readonly DiagnosticDescriptor Unreadable = new(
        "TRM0001",
        "The file is not text",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0001"
    );
    public static readonly DiagnosticDescriptor BadToken = new(
        "TRM0002",
        "Malformed character, string or number",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0002"
    );
    public static readonly DiagnosticDescriptor Syntax = new(
        "TRM0003",
        "Syntax error",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0003"
    );
    public static readonly DiagnosticDescriptor Header = new(
        "TRM0004",
        "Missing or wrong header",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0004"
    );
    public static readonly DiagnosticDescriptor Limit = new(
        "TRM0005",
        "A limit is exceeded",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0005"
    );
    public static readonly DiagnosticDescriptor Import = new(
        "TRM0006",
        "A file cannot be imported or included",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0006"
    );
    public static readonly DiagnosticDescriptor Cycle = new(
        "TRM0007",
        "Cycle",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0007"
    );
    public static readonly DiagnosticDescriptor Duplicate = new(
        "TRM0008",
        "Duplicate name or value",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0008"
    );
    public static readonly DiagnosticDescriptor Unknown = new(
        "TRM0009",
        "Unknown name",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0009"
    );
    public static readonly DiagnosticDescriptor BadValue = new(
        "TRM0010",
        "Wrong argument or option",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0010"
    );
    public static readonly DiagnosticDescriptor Misplaced = new(
        "TRM0011",
        "An item cannot stand here",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0011"
    );
    public static readonly DiagnosticDescriptor Ambiguous = new(
        "TRM0012",
        "Ambiguous layout",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0012"
    );
    public static readonly DiagnosticDescriptor OpenFrame = new(
        "TRM0013",
        "A frame does not show where it ends",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0013"
    );
    public static readonly DiagnosticDescriptor BadRange = new(
        "TRM0014",
        "Wrong range for a length, count or checksum",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0014"
    );
    public static readonly DiagnosticDescriptor BadFormula = new(
        "TRM0015",
        "Wrong formula",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0015"
    );
    public static readonly DiagnosticDescriptor BadExample = new(
        "TRM0016",
        "An example does not fit its message",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0016"
    );
    public static readonly DiagnosticDescriptor BadCommand = new(
        "TRM0017",
        "A command cannot travel",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0017"
    );
    public static readonly DiagnosticDescriptor BadScenario = new(
        "TRM0018",
        "Wrong step in a scenario",
        Format,
        Category,
        Severity,
        true,
        helpLinkUri: Help + "trm0018"
    );

    private const string Format = "{0}";
    private const string Category = "Trame";
    private const DiagnosticSeverity Severity = DiagnosticSeverity.Error;
    private const string Help = "docs/diagnostics.md#";
}
