namespace Trame.Conformance.Translation;

/// <summary>English that can be translated.</summary>
/// <param name="English">The text or the template.</param>
/// <param name="Hint">Where it is used, for the translator.</param>
internal sealed record SourceText(string English, string Hint);
