namespace Trame.Language.Syntax;

internal enum OutcomeKind
{
    /// <summary>A message, which the outcome names.</summary>
    Answer,
    Done,
    Refused,
}
