using Trame.Language.Text;

namespace Trame.Language.Binding;

/// <summary>A place that names something which is declared elsewhere.</summary>
internal sealed record NameUse(SourceSpan Span, DeclaredName Declaration);
