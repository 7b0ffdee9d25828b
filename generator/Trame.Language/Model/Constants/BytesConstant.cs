namespace Trame.Language.Model;

/// <summary>Bytes, one in each character.</summary>
internal sealed record BytesConstant(string Value) : Constant;
