namespace Trame.Language.Syntax;

/// <summary>A command, whose request is either laid out in place or named.</summary>
internal sealed record CommandDeclaration(
    Token Name,
    bool IsWords,
    IReadOnlyList<ItemSyntax> Items,
    Token? RequestType,
    IReadOnlyList<OutcomeSyntax> Outcomes
) : Declaration(Name);
