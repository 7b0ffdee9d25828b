namespace Trame.Language.Model;

internal enum Presence
{
    Required,
    Optional,
    Repeated,

    /// <summary>One alternative of a <c>oneof</c>.</summary>
    Choice,
}
