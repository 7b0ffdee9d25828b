namespace Trame.Language.Diagnostics;

/// <summary>A kind of complaint about a spec. Its id is kept for good, since users suppress warnings by it.</summary>
internal sealed record DiagnosticKind(string Id, string Title, Severity Severity = Severity.Error);
