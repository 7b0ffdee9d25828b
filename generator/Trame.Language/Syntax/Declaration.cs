namespace Trame.Language.Syntax;

internal abstract record Declaration(Token Name)
{
    public string Doc { get; init; } = "";

    public List<NamedValue> Options { get; init; } = [];
}
