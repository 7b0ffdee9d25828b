using Trame.Language.Text;

namespace Trame.Language.Binding;

/// <summary>A name where it is declared. A field, a member or a property of a right has the name of its <paramref name="Owner"/>.</summary>
internal sealed record DeclaredName(NameKind Kind, string Text, SourceSpan Span, string? Owner = null)
{
    /// <summary>Its file and line, as a diagnostic cites them.</summary>
    public string Place => $"{Span.File.Name}({Line})";

    private int Line => Span.File.PositionOf(Span.Start).Line + 1;
}
