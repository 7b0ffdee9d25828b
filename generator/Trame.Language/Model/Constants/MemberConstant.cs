namespace Trame.Language.Model;

/// <summary>A member of an enum, by its number: an open enum has values without a name.</summary>
internal sealed record MemberConstant(EnumRef Enum, long Value) : Constant;
