namespace Trame.Generator.Emit;

/// <summary>Words that the summaries of several generated members share.</summary>
internal static class Docs
{
    /// <summary>The spec's own doc comment, if it has one.</summary>
    public static string Or(string doc, string fallback) => doc.Length > 0 ? doc : fallback;

    public static string Citing(string text, string? clause) => clause is null ? text : $"{text} (Clause {clause}.)";
}
