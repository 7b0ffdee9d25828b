using Trame.Language.Analysis;
using Trame.Language.Syntax;

namespace Trame.Language.Tests.Harness;

/// <summary>Makes a spec of a few declarations.</summary>
internal static class Spec
{
    public const string Path = "test.trame";
    public const string Header = "syntax = \"trame1\";\npackage test;\n";
    public const string PartHeader = "syntax = \"trame1\";\npart of test;\n";

    public static ParsedFile Parse(string declarations) => FrontEnd.Parse(Path, Header + declarations);

    /// <param name="declarations">Those of the main file.</param>
    /// <param name="others">The whole text of other files.</param>
    public static AnalyzedFiles Analyze(string declarations, params (string Path, string Text)[] others) =>
        FrontEnd.Analyze([Parse(declarations), .. others.Select(file => FrontEnd.Parse(file.Path, file.Text))]);
}
