namespace Trame.Language.Model;

internal sealed record FlagConstant(bool Value) : Constant;
