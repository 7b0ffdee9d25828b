namespace Trame.Language.Model;

internal enum Presence
{
    Required,
    Optional,
    Repeated,
    Choice,
}
