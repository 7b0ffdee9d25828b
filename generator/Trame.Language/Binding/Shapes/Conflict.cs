namespace Trame.Language.Binding.Shapes;

internal sealed record Conflict(Origin Origin, string Problem);
