namespace Trame.Language.Model;

/// <summary>A value that is given to a field, or the list that a scenario's variable ranges over.</summary>
internal sealed record NamedExpression(string Name, BoundExpression Value);
