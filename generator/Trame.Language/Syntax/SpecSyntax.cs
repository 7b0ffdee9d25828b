namespace Trame.Language.Syntax;

/// <summary>The root of a file's tree. Its last child is the <see cref="TokenKind.End"/> token.</summary>
internal sealed record SpecSyntax(
    PackageSyntax? Header,
    IReadOnlyList<NamedValue> Options,
    IReadOnlyList<ImportSyntax> Imports,
    IReadOnlyList<Declaration> Declarations
) : SyntaxNode
{
    public Token? Package => Header?.Name;

    /// <summary>Whether it starts with <c>part of</c>, and so is compiled with the file that includes it.</summary>
    public bool IsPart => Header is { IsPart: true };

    /// <summary>Where it says that it is a part of a package, if it does.</summary>
    public Token? PartOf(string? package) => IsPart ? Header?.Names.FirstOrDefault(name => name.Text == package) : null;
}
