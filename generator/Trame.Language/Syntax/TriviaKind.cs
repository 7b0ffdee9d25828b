namespace Trame.Language.Syntax;

internal enum TriviaKind
{
    /// <summary>Spaces, tabs and invisible characters such as a byte-order mark.</summary>
    Space,

    /// <summary>One of CR LF, LF and CR.</summary>
    LineEnd,
    LineComment,
    DocComment,
    BlockComment,

    /// <summary>A character that means nothing, or all that follows the place where reading gave up. It has been reported.</summary>
    Unreadable,
}
