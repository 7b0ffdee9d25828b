namespace Trame.Generator.Model;

internal enum Presence
{
    Required,
    Optional,
    Repeated,
    Choice,
}
