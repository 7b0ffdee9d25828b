namespace Trame.Language.Model;

internal sealed record TimeConstant(TimeSpan SinceMidnight) : Constant;
