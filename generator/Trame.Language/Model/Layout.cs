namespace Trame.Language.Model;

internal enum Layout
{
    Message,
    Frame,
    Words,
}
