namespace Trame.Language.Binding.Shapes;

/// <summary>An ambiguity. The problem continues a sentence whose subject is the item.</summary>
internal sealed record Conflict(BlamedItem Blamed, string Problem);
