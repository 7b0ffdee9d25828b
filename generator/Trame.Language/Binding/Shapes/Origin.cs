using Trame.Language.Text;

namespace Trame.Language.Binding.Shapes;

/// <summary>The item of a spec that a decision of the decoder belongs to.</summary>
internal sealed record Origin(SourceSpan Span, string Name);
