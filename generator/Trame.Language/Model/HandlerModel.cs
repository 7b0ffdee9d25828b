namespace Trame.Language.Model;

/// <summary>An <c>on</c>, whose command is null for <c>on any</c>, or an <c>every</c>, which has a period.</summary>
internal sealed record HandlerModel(string? Command, BoundExpression? Period, SourceLine Source, Seq<BoundStep> Steps);
