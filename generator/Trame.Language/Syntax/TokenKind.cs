namespace Trame.Language.Syntax;

/// <summary>The numbers go into a spec's hash, which recordings hold, so they never change.</summary>
internal enum TokenKind
{
    Name = 0,
    Number = 1,
    Duration = 2,
    String = 3,
    Symbol = 4,

    /// <summary>The last token of a file. It has no text, and holds the trivia that no other token does.</summary>
    End = 5,

    /// <summary>A quote of a string with <c>{holes}</c>, or the text between two of these and its holes.</summary>
    StringPiece = 6,
}
