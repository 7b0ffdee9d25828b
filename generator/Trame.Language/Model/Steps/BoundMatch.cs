namespace Trame.Language.Model;

/// <summary>A <c>match</c>, or an <c>expect</c>, which is one with a single arm and no steps.</summary>
internal sealed record BoundMatch(Seq<BoundArm> Arms) : BoundStep;
