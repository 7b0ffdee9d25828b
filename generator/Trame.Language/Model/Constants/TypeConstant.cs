namespace Trame.Language.Model;

/// <summary>A kind of message, as a scenario names it.</summary>
internal sealed record TypeConstant(TypeRef Type) : Constant;
