namespace Trame.Language.Model;

internal sealed record TextConstant(string Value) : Constant;
