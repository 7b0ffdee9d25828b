namespace Trame.Language.Model;

/// <summary>The value of a floating-point field, kept as it was written so that it is rounded only once.</summary>
internal sealed record RealConstant(string Digits) : Constant;
