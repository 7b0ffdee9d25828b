using Trame.Language.Text;

namespace Trame.Language.Syntax;

/// <param name="Kind">What it is.</param>
/// <param name="Text">A string's content with its escapes resolved; for anything else, what was written.</param>
/// <param name="Span">Where it stands.</param>
/// <param name="Doc">The text of the doc comments before it.</param>
/// <param name="Value">A number's value, or a duration in milliseconds.</param>
internal sealed record Token(TokenKind Kind, string Text, SourceSpan Span, string Doc = "", decimal Value = 0) : SyntaxElement
{
    /// <summary>What stands before it and does not trail the token before: indentation, empty lines and the comments above it.</summary>
    public IReadOnlyList<Trivia> Leading { get; init; } = [];

    /// <summary>What follows it on its line, with the line end. A doc comment never trails, since it describes what comes next.</summary>
    public IReadOnlyList<Trivia> Trailing { get; init; } = [];

    public override Token FirstToken => this;

    public override Token LastToken => this;

    public int FullStart => Leading.Count == 0 ? Span.Start : Leading[0].Span.Start;

    public int FullEnd => Trailing.Count == 0 ? Span.End : Trailing[Trailing.Count - 1].Span.End;

    public bool IsHex => Kind == TokenKind.Number && Text.Length > 1 && Text[1] is 'x' or 'X';

    /// <summary>Whether it stands for bytes when it is written beside others of its kind.</summary>
    public bool IsBytes => Kind == TokenKind.String || IsHex || (Kind == TokenKind.Name && ControlNames.CodeOf(Text) is not null);

    /// <summary>What a diagnostic calls it.</summary>
    public string Description =>
        Kind switch
        {
            TokenKind.End => "the end of the text",
            TokenKind.String => "a string",
            _ => $"'{Text}'",
        };
}
