namespace Trame.Generator.Syntax;

internal enum Layout
{
    Message,
    Frame,
    Words,
}
