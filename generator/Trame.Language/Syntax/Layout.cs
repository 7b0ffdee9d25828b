namespace Trame.Language.Syntax;

internal enum Layout
{
    Message,
    Frame,
    Words,
}
