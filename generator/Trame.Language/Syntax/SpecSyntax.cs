namespace Trame.Language.Syntax;

internal sealed class SpecSyntax
{
    public Token? Package { get; set; }

    /// <summary>Whether it starts with <c>part of</c>, and so is compiled with the file that includes it.</summary>
    public bool IsPart { get; set; }

    public List<NamedValue> Options { get; } = [];

    public List<ImportSyntax> Imports { get; } = [];

    public List<Declaration> Declarations { get; } = [];
}
