namespace Trame.Language.Diagnostics;

internal enum Severity
{
    /// <summary>The spec still compiles. A complaint about what a release accepted is never more than this.</summary>
    Warning,
    Error,
}
