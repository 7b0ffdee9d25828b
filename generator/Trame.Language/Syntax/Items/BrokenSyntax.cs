namespace Trame.Language.Syntax;

/// <summary>Holds the place, among the items, of one that could not be parsed.</summary>
internal sealed record BrokenSyntax(SkippedSyntax Statement) : ItemSyntax(Statement.Extent);
