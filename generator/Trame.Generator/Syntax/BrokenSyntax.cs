namespace Trame.Generator.Syntax;

/// <summary>An item that could not be parsed, and has been reported.</summary>
internal sealed record BrokenSyntax(Place Place) : ItemSyntax(Place);
