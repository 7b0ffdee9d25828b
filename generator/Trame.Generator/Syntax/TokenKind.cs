namespace Trame.Generator.Syntax;

internal enum TokenKind
{
    Name,
    Number,
    Duration,
    String,
    Symbol,
    End,
}
