using Trame.Language.Text;

namespace Trame.Language.Binding;

/// <summary>A name where it is declared.</summary>
/// <param name="Kind">What it stands for.</param>
/// <param name="Text">The name. That of a command's request, or of a right's setting, is longer than what stands at its span.</param>
/// <param name="Span">Where it is declared.</param>
/// <param name="Owner">The type, enum or right that it is a part of.</param>
internal sealed record DeclaredName(NameKind Kind, string Text, SourceSpan Span, string? Owner = null);
