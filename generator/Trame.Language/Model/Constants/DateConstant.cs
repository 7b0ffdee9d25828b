namespace Trame.Language.Model;

/// <summary>A day, held as its midnight.</summary>
internal sealed record DateConstant(DateTime Value) : Constant;
