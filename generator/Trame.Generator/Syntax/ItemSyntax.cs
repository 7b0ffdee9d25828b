namespace Trame.Generator.Syntax;

/// <summary>A line of a layout.</summary>
internal abstract record ItemSyntax(Place Place)
{
    public List<NamedValue> Options { get; init; } = [];
}
