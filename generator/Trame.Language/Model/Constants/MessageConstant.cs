namespace Trame.Language.Model;

/// <summary>A message, with a value for each of its fields, then for each computed one.</summary>
internal sealed record MessageConstant(TypeRef Type, Seq<Constant> Values) : Constant;
