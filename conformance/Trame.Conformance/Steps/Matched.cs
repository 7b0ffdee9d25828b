namespace Trame.Conformance.Steps;

/// <summary>Which of some patterns matched, and the value that it gives a variable.</summary>
internal sealed record Matched(int Index, object? Value);
