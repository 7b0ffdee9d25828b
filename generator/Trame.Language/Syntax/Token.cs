using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <param name="Kind">What it is.</param>
/// <param name="Text">A string's content with its escapes resolved; for anything else, what was written.</param>
/// <param name="Span">Where it stands.</param>
/// <param name="Doc">The doc comment before it.</param>
/// <param name="Value">A number's value, or a duration in milliseconds.</param>
internal sealed record Token(TokenKind Kind, string Text, SourceSpan Span, string Doc = "", decimal Value = 0)
{
    public bool IsHex => Kind == TokenKind.Number && Text.Length > 1 && Text[1] is 'x' or 'X';

    /// <summary>Whether it stands for bytes when it is written beside others of its kind.</summary>
    public bool IsBytes => Kind == TokenKind.String || IsHex || (Kind == TokenKind.Name && ControlNames.CodeOf(Text) is not null);

    public string Description =>
        Kind switch
        {
            TokenKind.End => "the end of the text",
            TokenKind.String => "a string",
            _ => $"'{Text}'",
        };
}
