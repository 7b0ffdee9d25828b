namespace Trame.Language.Syntax;

/// <summary>Unwinds to the nearest point of recovery, after the mistake has been reported.</summary>
internal sealed class ParseAbortException : Exception;
