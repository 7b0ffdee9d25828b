namespace Trame.Language.Syntax;

internal abstract record Declaration(Token Name)
{
    public string Doc { get; init; } = "";

    public IReadOnlyList<NamedValue> Options { get; init; } = [];
}
