namespace Trame.Language.Model;

internal sealed record DateTimeConstant(DateTime Value) : Constant;
