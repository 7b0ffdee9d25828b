using Trame.Generator.Syntax;

namespace Trame.Generator.Binding.Shapes;

/// <summary>The item of a spec that a decision of the decoder belongs to.</summary>
internal sealed record Origin(Place Place, string Name);
