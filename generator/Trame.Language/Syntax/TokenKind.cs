namespace Trame.Language.Syntax;

internal enum TokenKind
{
    Name,
    Number,
    Duration,
    String,
    Symbol,
    End,
}
