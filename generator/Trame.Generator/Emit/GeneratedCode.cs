namespace Trame.Generator.Emit;

/// <summary>The attribute that tells analyzers and coverage tools what is generated.</summary>
/// <remarks>
/// It goes on a whole type only when no user can add to that type. A partial one has it on each generated member: on the type, it would
/// hide the user's half too, and clash with the same attribute there.
/// </remarks>
internal static class GeneratedCode
{
    public const string Attribute = $"[global::System.CodeDom.Compiler.{Text}]";

    // The version is the language's, as in "trame1". The package's would change every snapshot of generated code with every release.
    private const string Text = "GeneratedCode(\"Trame.Generator\", \"1\")";

    /// <summary>Writes a summary and the attribute, in a file that has the aliases of <see cref="ShortNames"/>.</summary>
    public static void StartGenerated(this CodeWriter code, string summary)
    {
        code.Summary(summary);
        code.MarkGenerated();
    }

    public static void MarkGenerated(this CodeWriter code) => code.Line($"[CodeDom::{Text}]");
}
