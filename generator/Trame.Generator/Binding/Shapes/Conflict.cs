namespace Trame.Generator.Binding.Shapes;

internal sealed record Conflict(Origin Origin, string Problem);
