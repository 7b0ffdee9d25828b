namespace Trame.Language.Syntax;

/// <summary>A step of a scenario or routine.</summary>
/// <param name="Keyword">Its first word, which for a call is the routine's name.</param>
internal abstract record StepSyntax(Token Keyword) : SyntaxNode
{
    public IReadOnlyList<NamedValue> Options { get; init; } = [];
}
