using Trame.Language.Syntax;

namespace Trame.Language.Tests.Harness;

/// <summary>Makes a spec of a few declarations.</summary>
internal static class Spec
{
    public const string Header = "syntax = \"trame1\";\npackage test;\n";

    public static ParsedFile Parse(string declarations) => new("test.trame", Header + declarations);
}
