namespace Trame.Language.Model;

internal sealed record OutcomePattern(Outcome Outcome) : BoundPattern;
